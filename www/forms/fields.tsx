/** Labelled fields. Their labels, units, limits and choices come from Rust, by pointer. */
import type { ComponentChildren } from "preact";
import { edit } from "../state/document";
import { t } from "../state/locale";
import { workingId } from "../state/view";
import { errorId, infoAt, inheritedAt, useCause, useControl, useIsGiven, useSelected, useStored } from "./field";
import { ChoiceInput, NumberInput, TextInput, type ChoiceProps } from "./inputs";
import { useReading } from "./reading";
import { Slider, type Span } from "./Slider";

export function FieldError({ pointer }: { pointer: string }) {
  const cause = useCause(pointer);
  const isBlank = !useIsGiven(pointer);
  return cause === undefined ? null : (
    <p class={isBlank ? "field-error blank" : "field-error"} id={errorId(pointer)} role="alert">
      {cause}
    </p>
  );
}

function Field({ pointer, kind = "", children }: { pointer: string; kind?: string; children: ComponentChildren }) {
  const { label, help } = infoAt(pointer);
  return (
    <div class={`field ${kind}`}>
      <label for={pointer} title={help ?? undefined}>
        {label}
      </label>
      {children}
      <FieldError pointer={pointer} />
    </div>
  );
}

interface NumberProps {
  pointer: string;
  slider?: boolean | Span;
  /** The field has a value to fall back on, so what was typed can be reset. */
  resettable?: boolean;
  /** It falls back on an estimate, which the button says, lest it be taken to bring an earlier value back. */
  estimated?: boolean;
  /** Another field, whose unit this one takes. */
  like?: string;
}

export function NumberField({ pointer, slider, resettable, estimated, like = pointer }: NumberProps) {
  const typed = useIsGiven(pointer);
  const from = useSelected(() => inheritedAt(pointer)?.from, pointer);
  const reading = useReading(pointer);
  const inherited = !typed && from !== undefined;
  return (
    <Field pointer={pointer}>
      <div class={inherited ? "control numeric inherited" : "control numeric"}>
        <NumberInput pointer={pointer} like={like} />
        <span class="unit">{infoAt(like).unit}</span>
      </div>
      {reading && (
        <p class="field-reading" role="status">
          {reading}
        </p>
      )}
      {inherited && (
        <button type="button" class="field-note" onClick={() => (workingId.value = inheritedAt(pointer)?.id)}>
          {from}
        </button>
      )}
      {typed && (resettable || estimated || from !== undefined) && (
        <button type="button" class="field-note link" onClick={() => edit({ [pointer]: undefined })}>
          {t(estimated ? "page.use_estimate" : "page.reset")}
        </button>
      )}
      {slider && <Slider pointer={pointer} span={slider === true ? undefined : slider} />}
    </Field>
  );
}

export function TextField({ pointer }: { pointer: string }) {
  return (
    <Field pointer={pointer} kind="long">
      <div class="control">
        <TextInput pointer={pointer} />
      </div>
    </Field>
  );
}

export function ChoiceField(props: ChoiceProps) {
  return (
    <Field pointer={props.pointer} kind="long">
      <div class="control">
        <ChoiceInput {...props} />
      </div>
    </Field>
  );
}

/** `fallback` is the setting that holds while the design makes none. */
export function SwitchField({ pointer, fallback = false }: { pointer: string; fallback?: boolean }) {
  const on = (useStored(pointer) ?? fallback) === true;
  return (
    <Field pointer={pointer} kind="switch">
      <input
        {...useControl(pointer)}
        type="checkbox"
        role="switch"
        checked={on}
        onChange={() => edit({ [pointer]: !on })}
      />
    </Field>
  );
}
