import { batch } from "@preact/signals";
import { example } from "../actions/examples";
import { replaceDesign } from "../actions/open";
import { t } from "../state/locale";
import { goTo } from "../state/view";
import { unfolded } from "../steps/reveal";
import type { Lesson } from "./catalogue";

/** Opens the lesson's design, as one step that can be undone. */
export function beginLesson({ id, step, design }: Lesson): void {
  const name = t(`lesson.${id}`);
  const start = typeof design === "string" ? example(design).design : design;
  batch(() => {
    replaceDesign({ design: { ...start, name }, files: {}, lesson: id }, t("lesson.opened", { name }));
    goTo(step);
    unfolded.value = true;
  });
}
