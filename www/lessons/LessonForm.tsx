import { attempt } from "../actions/attempt";
import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { commit, snapshot } from "../state/document";
import { t } from "../state/locale";
import { beginLesson } from "./begin";
import { LESSONS, type Lesson } from "./catalogue";

/** A lesson's few sliders, in place of the step's form, and the ways on from it. */
export function LessonForm({ lesson }: { lesson: Lesson }) {
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  const titles = [...new Set(lesson.sliders.map(({ title }) => title))];
  return (
    <>
      {titles.map((heading) => (
        <Group key={heading} title={heading ?? "lesson.try"}>
          {lesson.sliders
            .filter(({ title }) => title === heading)
            .map(({ pointer, span }) => (
              <NumberField key={pointer} pointer={pointer} slider={span} />
            ))}
        </Group>
      ))}
      <div class="group lesson-ways">
        {next && (
          <button type="button" class="button primary" onClick={() => attempt(() => beginLesson(next))}>
            {t("lesson.next")}
          </button>
        )}
        <button type="button" class="button" onClick={() => attempt(() => beginLesson(lesson))}>
          {t("lesson.again")}
        </button>
        <button type="button" class="button" onClick={() => commit({ ...snapshot.value, lesson: undefined })}>
          {t("lesson.leave")}
        </button>
      </div>
    </>
  );
}
