import { useEffect, useRef } from "preact/hooks";
import type { Asking } from "../generated/plimsoll";
import { Opener, Quantity } from "../results/Figure";
import { Callout } from "../shell/Callout";
import { IconButton } from "../shell/IconButton";
import { attempts, submitAnswer, teaching } from "../state/exercise";
import { t } from "../state/locale";
import { workingId } from "../state/view";
import { dropResult } from "./asked";
import "./exercise.css";

/** One result of an exercise: a box for the answer, and then the mark, the result and its working. */
export function Question({ index, question: { label, place, figure, remark } }: { index: number; question: Asking }) {
  const form = useRef<HTMLFormElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const awaitsMark = useRef(false);
  const isMarked = remark?.[0] === "pass" || remark?.[0] === "fail";
  useEffect(() => {
    if (awaitsMark.current && isMarked) {
      workingId.value = figure?.id;
      form.current?.scrollIntoView({ block: "nearest" });
    }
    if (remark) awaitsMark.current = false;
  }, [remark?.[1]]);
  const typed = attempts.value.find((attempt) => attempt.index === index)?.typed;
  const submit = (event: Event) => {
    event.preventDefault();
    awaitsMark.current = true;
    submitAnswer(index, input.current?.value ?? "");
  };
  return (
    <form ref={form} class="question" data-question={index} onSubmit={submit}>
      <p>
        <strong>{label}</strong> <span class="hint">{place}</span>
      </p>
      {figure && (isMarked || teaching.value) && (
        <Opener id={figure.id} class="term">
          <Quantity figure={figure} />
        </Opener>
      )}
      {teaching.value && (
        <IconButton icon="remove" label={t("exercise.drop", { name: label })} onClick={() => dropResult(index)} />
      )}
      {figure && !isMarked && !teaching.value && (
        <>
          <div class="control numeric">
            <input
              ref={input}
              class="numeric"
              dir="ltr"
              autocomplete="off"
              aria-label={t("exercise.answer", { name: `${label}, ${place}` })}
              aria-invalid={remark !== undefined && remark !== null}
              defaultValue={typed}
            />
            <span class="unit">{figure.unit}</span>
          </div>
          <button type="submit" class="button primary">
            {t("exercise.check")}
          </button>
        </>
      )}
      <div class="remark" role="status">
        {remark && <Callout tone={remark[0]}>{remark[1]}</Callout>}
      </div>
    </form>
  );
}
