import { useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { Dialog } from "../shell/Dialog";
import { Icon } from "../shell/Icon";
import { read } from "../state/document";
import { setTeaching } from "../state/exercise";
import { t } from "../state/locale";
import { beginLesson } from "./begin";
import { LESSONS } from "./catalogue";
import "./lessons.css";

function LessonsDialog({ onClose }: { onClose: () => void }) {
  const closing = (action: () => void) => () => {
    onClose();
    attempt(action);
  };
  return (
    <Dialog title={t("lesson.all")} onClose={onClose}>
      <ol class="menu lessons">
        {LESSONS.map((lesson) => (
          <li key={lesson.id}>
            <button type="button" data-lesson={lesson.id} onClick={closing(() => beginLesson(lesson))}>
              <strong>{t(`lesson.${lesson.id}`)}</strong>
              <span class="hint">{t(`lesson.${lesson.id}.question`)}</span>
            </button>
          </li>
        ))}
      </ol>
      <div class="exercise-row">
        <button type="button" class="button" data-action="exercise" onClick={closing(() => setTeaching(true))}>
          <Icon name="edit" />
          {t(read("/exercise") === undefined ? "exercise.set" : "exercise.edit")}
        </button>
        <p class="hint">{t("exercise.about")}</p>
      </div>
    </Dialog>
  );
}

/** The way to the lessons, and to setting an exercise. */
export function LessonsButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="tool lessons-button" data-action="lessons" onClick={() => setOpen(true)}>
        <Icon name="lesson" />
        <span>{t("lesson.all")}</span>
      </button>
      {isOpen && <LessonsDialog onClose={() => setOpen(false)} />}
    </>
  );
}
