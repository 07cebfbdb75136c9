import { PinBar } from "../compare/PinBar";
import { ExerciseEditor } from "../exercise/ExerciseEditor";
import { LessonText } from "../lessons/LessonText";
import { Cards } from "../results/Cards";
import { WorkingPanel } from "../results/WorkingPanel";
import { t } from "../state/locale";
import { Readiness } from "../state/readiness";
import { stepFeed, studyFeed } from "../state/results";
import { lesson, step } from "../state/view";
import { STEPS } from "../steps";
import { DropTarget } from "./DropTarget";
import { Inputs, StepAbout } from "./Inputs";
import { Masthead } from "./Masthead";
import { Toasts } from "./Toasts";

export function App() {
  return (
    <>
      <Masthead />
      <main class={STEPS[step.value].wide && !lesson.value ? "workspace wide" : "workspace"}>
        <Inputs />
        <div class="outputs" role="region" aria-label={t("page.results")} tabIndex={-1}>
          <StepAbout />
          <PinBar />
          <LessonText />
          <ExerciseEditor />
          <Cards feed={studyFeed} />
          <Cards feed={stepFeed} />
          <p class="colophon">{t("page.not_class_approved")}</p>
        </div>
      </main>
      <WorkingPanel />
      <Toasts />
      <DropTarget />
      <Readiness />
    </>
  );
}
