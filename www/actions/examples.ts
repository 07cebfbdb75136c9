/** The examples, with their names in the reader's language. Their files are in English. */
import { batch } from "@preact/signals";
import { open_file, type Language } from "../generated/plimsoll";
import { isSavedPage } from "../sharing/page";
import { design, fresh, substitute, type Snapshot } from "../state/document";
import { language, locale, t, wordsOf } from "../state/locale";
import type { JsonObject } from "../state/pointer";
import { embedded } from "../wasm";
import { snapshotOf } from "./open";

const FIRST = "general-cargo";

const examples = JSON.parse(embedded("examples")) as Record<string, JsonObject>;

/** The one that the page opens on, then the rest by name and size. */
export const exampleIds = () =>
  Object.keys(examples).sort(
    (a, b) => Number(b === FIRST) - Number(a === FIRST) || a.localeCompare(b, "en", { numeric: true }),
  );

/** "Side girder 2" is the message `example.name.side_girder`, or else `template.side_girder`, and its number. */
function translated(name: string): string {
  return name.replace(/^\D*[^\d ]/, (words) => {
    const key = words.toLowerCase().replace(/\W+/g, "_");
    return wordsOf(`example.name.${key}`) ?? wordsOf(`template.${key}`) ?? words;
  });
}

function named(id: string): JsonObject {
  const english = examples[id] ?? { plimsoll: 1 };
  if (locale.value.language === "en") return english;
  const rename = (key: string, value: unknown) =>
    key === "name" && typeof value === "string" ? translated(value) : value;
  return { ...(JSON.parse(JSON.stringify(english), rename) as JsonObject), name: t(`example.${id}`) };
}

export function example(id = FIRST): Snapshot {
  const design = named(id);
  // The page starts sooner if a design with nothing to unpack is left for the worker to validate.
  if (!design.files) return { design, files: {} };
  return snapshotOf(open_file(new TextEncoder().encode(JSON.stringify(design)), locale.value));
}

/** An example that is just as it opened follows the language. Any other design stays as it is. */
export function switchLanguage(next: Language): void {
  const open = JSON.stringify(design.value);
  const untouched = isSavedPage ? undefined : exampleIds().find((id) => JSON.stringify(named(id)) === open);
  batch(() => {
    language.value = next;
    if (untouched) substitute(fresh(example(untouched)));
  });
}
