import { useLayoutEffect } from "preact/hooks";
import { LESSONS } from "../lessons/catalogue";
import { LessonForm } from "../lessons/LessonForm";
import { t } from "../state/locale";
import { lesson, step } from "../state/view";
import { STEPS } from "../steps";
import { focusSought, sought, unfolded } from "../steps/reveal";
import { Studies } from "../studies/Studies";
import { Icon } from "./Icon";

/** It stands under the heading or, on a phone, over the results, where it scrolls away. */
export function StepAbout() {
  const taught = lesson.value;
  const about = taught && t("lesson.about", { number: LESSONS.indexOf(taught) + 1, count: LESSONS.length });
  return <p class="step-about">{about ?? t(`page.step.${step.value}.about`)}</p>;
}

/** The current step's heading and form. On a phone the form folds away. */
export function Inputs() {
  const { Form } = STEPS[step.value];
  const taught = lesson.value;
  useLayoutEffect(focusSought, [sought.value]);
  return (
    <section
      key={step.value}
      class={unfolded.value ? "inputs" : "inputs folded"}
      aria-label={t("page.inputs")}
      tabIndex={-1}
    >
      <div class="step-heading">
        <h2>{t(taught ? `lesson.${taught.id}` : `page.step.${step.value}`)}</h2>
        <StepAbout />
        <button
          type="button"
          class="button fold"
          aria-expanded={unfolded.value}
          onClick={() => (unfolded.value = !unfolded.value)}
        >
          <Icon name={unfolded.value ? "close" : "edit"} />
          {t("page.inputs")}
        </button>
      </div>
      {taught ? <LessonForm key={taught.id} lesson={taught} /> : <Form />}
      {!taught && <Studies />}
    </section>
  );
}
