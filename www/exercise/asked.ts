/** The results that the design's exercise asks for. */
import { edit, read, readList } from "../state/document";
import { t } from "../state/locale";
import { notify } from "../state/notice";
import { isObject } from "../state/pointer";
import { stepFeed } from "../state/results";
import { focus, step } from "../state/view";

const RESULTS = "/exercise/results";
const MOST = 20;

/** The place in the exercise of a figure on this step, as it is shown now; -1 if it is not asked for. */
export function placeOf(figure: string): number {
  return readList(RESULTS).findIndex((_, index) => {
    const [asked, chosen] = [read(`${RESULTS}/${index}`), read(`${RESULTS}/${index}/focus/condition`) ?? 0];
    const isSame = isObject(asked) && asked.figure === figure && asked.step === step.value;
    return isSame && chosen === (focus.value.condition ?? 0);
  });
}

export function dropResult(index: number): void {
  const rest = readList(RESULTS).filter((_, other) => other !== index);
  edit({ [RESULTS]: rest.length > 0 ? rest : undefined });
}

/** Asks for a figure of this step, or stops asking for it. */
export function toggleResult(figure: string): void {
  const [place, results] = [placeOf(figure), readList(RESULTS)];
  const card = stepFeed.answer.value.cards.find(({ id }) => figure.startsWith(`${id}/`));
  if (place >= 0) return dropResult(place);
  // What a search found is not in the design, so a student's page would not have it.
  if (!card || card.id.startsWith("front")) return notify("error", t("exercise.cannot"));
  if (results.length >= MOST) return notify("error", t("exercise.full", { most: MOST }));
  const chosen = Object.keys(focus.value).length > 0 && { focus: focus.value };
  edit({ [RESULTS]: [...results, { step: step.value, figure, ...chosen }] });
}
