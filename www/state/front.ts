/** The latest search, and whether its front still belongs to the open design. */
import { computed, signal } from "@preact/signals";
import type { Found } from "../generated/plimsoll";
import { isAlike } from "./alike";
import { snapshot, type Snapshot } from "./document";

/** `basis` is the document that was searched. */
export const search = signal<{ basis: Snapshot; found: Found } | undefined>(undefined);

const OUTDATED: Found = { state: "outdated", progress: 0, front: [] };

/** The parts of a design that no search reads. */
const UNREAD = ["name", "studies", "panel", "exercise"];

/** Nothing that the search read has changed, unless by taking a section from its own front. */
const isCurrent = computed(() => {
  if (!search.value) return false;
  const [{ basis, found }, { design, files }] = [search.value, snapshot.value];
  const isKept = (part: string) => UNREAD.includes(part) || isAlike(design[part], basis.design[part]);
  const isAdopted = () => found.front.some(({ section }) => isAlike(design.section, JSON.parse(section)));
  const parts = Object.keys({ ...design, ...basis.design });
  return files === basis.files && parts.every((part) => isKept(part) || (part === "section" && isAdopted()));
});

export const found = computed(() => search.value && (isCurrent.value ? search.value.found : OUTDATED));
