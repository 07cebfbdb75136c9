/** The latest search, and whether its front still belongs to the open design. */
import { computed, signal } from "@preact/signals";
import type { Found } from "../generated/plimsoll";
import { snapshot, type Snapshot } from "./document";
import { isObject, type Json } from "./pointer";

/** `basis` is the document that was searched. */
export const search = signal<{ basis: Snapshot; found: Found } | undefined>(undefined);

const OUTDATED: Found = { state: "outdated", progress: 0, front: [] };

/** The parts of a design that no search reads. */
const UNREAD = ["name", "studies", "panel", "exercise"];

function isSame(one: Json | undefined, other: Json | undefined): boolean {
  if (one === other) return true;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((entry, index) => isSame(entry, other[index]));
  }
  if (!isObject(one) || !isObject(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}

/** Nothing that the search read has changed, unless by taking a section from its own front. */
const isCurrent = computed(() => {
  if (!search.value) return false;
  const [{ basis, found }, { design, files }] = [search.value, snapshot.value];
  const isKept = (part: string) => UNREAD.includes(part) || isSame(design[part], basis.design[part]);
  const isAdopted = () => found.front.some(({ section }) => isSame(design.section, JSON.parse(section) as Json));
  const parts = Object.keys({ ...design, ...basis.design });
  return files === basis.files && parts.every((part) => isKept(part) || (part === "section" && isAdopted()));
});

export const found = computed(() => search.value && (isCurrent.value ? search.value.found : OUTDATED));
