import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { NumberField } from "../forms/fields";
import { resultsOn } from "../results/shown";
import { ShareDialog } from "../sharing/ShareDialog";
import { adjust, edit, read, readList } from "../state/document";
import { setTeaching, teaching } from "../state/exercise";
import { t } from "../state/locale";
import { stepFeed } from "../state/results";
import { placeOf, toggleResult } from "./asked";

const QUESTION = "/exercise/question";

/** A click on a result chooses it, in place of opening its working. */
function choose(event: MouseEvent): void {
  const result = (event.target as Element).closest<HTMLElement>(".card:not([data-card=exercise]) [data-figure]");
  if (!result?.dataset.figure) return;
  event.stopPropagation();
  toggleResult(result.dataset.figure);
}

/** Outlines the chosen results where they stand. */
function Outlines() {
  const figures = readList("/exercise/results").map((_, index) => read(`/exercise/results/${index}/figure`));
  const here = figures.filter((figure) => typeof figure === "string").filter((figure) => placeOf(figure) >= 0);
  const rule = (figure: string) => `[data-figure="${CSS.escape(figure)}"] { outline: 2px dashed var(--accent) }`;
  return <style>{here.map(rule).join("\n")}</style>;
}

function ResultList() {
  const cards = stepFeed.answer.value.cards.filter((card) => resultsOn(card).length > 0);
  return (
    <div class="control">
      <select
        aria-label={t("exercise.add")}
        onChange={({ currentTarget: select }) => {
          toggleResult(select.value);
          select.value = "";
        }}
      >
        <option value="">{t("exercise.add")}</option>
        {cards.map((card) => (
          <optgroup key={card.id} label={card.title}>
            {resultsOn(card).map(({ id, label }) => (
              <option key={id} value={id} disabled={placeOf(id) >= 0}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

function Editor() {
  const [showsLink, setShowsLink] = useState(false);
  const words = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    words.current?.focus();
    document.addEventListener("click", choose, true);
    return () => document.removeEventListener("click", choose, true);
  }, []);
  const [question, isEmpty] = [read(QUESTION), readList("/exercise/results").length === 0];
  const remove = () => {
    if (read("/exercise") !== undefined) edit({ "/exercise": undefined });
    setTeaching(false);
  };
  return (
    <section class="card exercise-editor">
      <header>
        <h3>{t("exercise.set")}</h3>
      </header>
      <div class="blocks">
        <p>{t("exercise.how")}</p>
        <label for={QUESTION}>{t("field.exercise.question")}</label>
        <textarea
          ref={words}
          id={QUESTION}
          dir="auto"
          rows={2}
          value={typeof question === "string" ? question : ""}
          onInput={(event) => adjust(QUESTION, event.currentTarget.value || undefined)}
        />
        <div class="exercise-row">
          <ResultList />
          <NumberField pointer="/exercise/tolerance_percent" />
        </div>
        <div class="exercise-row">
          <button type="button" class="button primary" disabled={isEmpty} onClick={() => setShowsLink(true)}>
            {t("exercise.link")}
          </button>
          <button type="button" class="button" disabled={isEmpty} onClick={() => setTeaching(false)}>
            {t("exercise.try")}
          </button>
          <button type="button" class="button" onClick={remove}>
            {t("exercise.remove")}
          </button>
        </div>
      </div>
      <Outlines />
      {showsLink && <ShareDialog onClose={() => setShowsLink(false)} />}
    </section>
  );
}

/** Where a teacher words the question and chooses the results to hide. */
export const ExerciseEditor = () => (teaching.value ? <Editor /> : null);
