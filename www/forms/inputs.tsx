/** Bare controls, each bound to a pointer. Fields and table cells both hold these. */
import { useRef, useState } from "preact/hooks";
import { show_field } from "../generated/plimsoll";
import { adjust, edit } from "../state/document";
import { locale } from "../state/locale";
import type { Json } from "../state/pointer";
import { infoAt, inheritedAt, useControl, useSelected, useStored } from "./field";
import { noteReading } from "./reading";
import { edgesBeside, readNumber, showNumber } from "./units";

const INHERITED_FIGURES = 5;

/** The id of the list of profiles that a profile field suggests. */
export const PROFILE_LIST = "profiles";

export interface InputProps {
  pointer: string;
  /** For a control that no label element names. */
  label?: string;
}

function textOf(value: Json | undefined, pointer: string): string {
  if (typeof value === "number") return showNumber(value, pointer);
  return typeof value === "string" ? value : "";
}

/** Text that does not read as a number is stored as typed, and Rust says what is wrong with it. `like` names
 * another field whose unit this one takes. */
export function NumberInput({ pointer, label, like = pointer }: InputProps & { like?: string }) {
  const stored = useStored(pointer);
  const inherited = useSelected(() => inheritedAt(pointer)?.value, pointer);
  const [draft, setDraft] = useState<{ text: string; value: Json | undefined }>();
  const atFocus = useRef(stored);
  const type = (text: string) => {
    const value = text.trim() === "" ? undefined : readNumber(text, like, [atFocus.current, ...edgesBeside(pointer)]);
    setDraft({ text, value });
    noteReading(pointer, text, value);
    adjust(pointer, value);
  };
  return (
    <input
      {...useControl(pointer)}
      class="numeric"
      dir="ltr"
      autocomplete="off"
      spellcheck={false}
      inputMode={(infoAt(like).min ?? -1) >= 0 ? "decimal" : "text"}
      aria-label={label}
      value={draft && draft.value === stored ? draft.text : textOf(stored, like)}
      placeholder={inherited === undefined ? "" : show_field(inherited, INHERITED_FIGURES, like, locale.value)}
      onInput={(event) => type(event.currentTarget.value)}
      onFocus={() => (atFocus.current = stored)}
      onBlur={() => setDraft(undefined)}
    />
  );
}

export function TextInput({ pointer, label }: InputProps) {
  const stored = useStored(pointer);
  return (
    <input
      {...useControl(pointer)}
      dir="auto"
      list={pointer.endsWith("profile") ? PROFILE_LIST : undefined}
      autocomplete="off"
      spellcheck={false}
      aria-label={label}
      value={typeof stored === "string" ? stored : ""}
      onInput={(event) => adjust(pointer, event.currentTarget.value || undefined)}
    />
  );
}

export interface ChoiceProps extends InputProps {
  /** The choice that holds while the design makes none; by default, the first. */
  fallback?: string;
  /** Values and their labels, in place of the field's own. */
  choices?: [string, string][];
  /** In place of just storing the choice. */
  onChoose?: (choice: string) => void;
}

export function ChoiceInput({ pointer, label, fallback, onChoose, choices = infoAt(pointer).choices }: ChoiceProps) {
  const stored = useStored(pointer);
  const chosen = typeof stored === "string" ? stored : (fallback ?? choices[0]?.[0]);
  const choose = onChoose ?? ((choice: string) => edit({ [pointer]: choice }));
  return (
    <select
      {...useControl(pointer)}
      aria-label={label}
      value={chosen}
      onChange={({ currentTarget: select }) => {
        const choice = select.value;
        // The design decides what is shown, and `onChoose` may leave it as it is.
        select.value = chosen ?? "";
        choose(choice);
      }}
    >
      {choices.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export const isNumeric = (pointer: string) => ["number", "integer"].includes(infoAt(pointer).kind);

/** The control that suits the field's type. */
export function Input(props: InputProps) {
  if (infoAt(props.pointer).choices.length > 0) return <ChoiceInput {...props} />;
  return isNumeric(props.pointer) ? <NumberInput {...props} /> : <TextInput {...props} />;
}
