import { useState } from "preact/hooks";
import { adjust } from "../state/document";
import { isWithin } from "../state/pointer";
import { answer } from "../state/results";
import { errorId, infoAt, useSelected, useStored } from "./field";
import { readNumber, showNumber } from "./units";

/** A comma between two digits may be a decimal comma, so it parts two numbers only before a space. */
const SEPARATOR = /[,،]?\s+|[;؛]|[,،]$/;

/** A list of numbers typed on one line. A word that is not a number is stored as typed, and Rust says what is wrong. */
export function NumberListField({ pointer }: { pointer: string }) {
  const stored = useStored(pointer);
  const { label, help, unit } = infoAt(pointer);
  const cause = useSelected(() => answer.value.faults.find((it) => isWithin(it.pointer, pointer))?.message, pointer);
  const [draft, setDraft] = useState<{ text: string; json: string | undefined }>();
  const entries = Array.isArray(stored) ? stored : [];
  const words = entries.map((entry) => {
    if (typeof entry === "number") return showNumber(entry, pointer);
    return typeof entry === "string" ? entry : JSON.stringify(entry);
  });
  const type = (text: string) => {
    const typed = text.split(SEPARATOR).filter((word) => word !== "");
    const value = typed.length > 0 ? typed.map((word) => readNumber(word, pointer, entries)) : undefined;
    setDraft({ text, json: JSON.stringify(value) });
    adjust(pointer, value);
  };
  return (
    <div class="field long">
      <label for={pointer} title={help ?? undefined}>
        {label}
      </label>
      <div class="control numeric">
        <input
          id={pointer}
          class="numeric"
          dir="ltr"
          autocomplete="off"
          spellcheck={false}
          aria-invalid={cause !== undefined}
          aria-describedby={cause === undefined ? undefined : errorId(pointer)}
          value={draft && draft.json === JSON.stringify(stored) ? draft.text : words.join(" ")}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => setDraft(undefined)}
        />
        <span class="unit">{unit}</span>
      </div>
      {cause !== undefined && (
        <p class="field-error" id={errorId(pointer)} role="alert">
          {cause}
        </p>
      )}
    </div>
  );
}
