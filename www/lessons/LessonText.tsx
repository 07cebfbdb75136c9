import type { Shown } from "../generated/plimsoll";
import { Opener, Quantity } from "../results/Figure";
import { resultsOn } from "../results/shown";
import { t, wordsOf } from "../state/locale";
import { stepFeed } from "../state/results";
import { lesson } from "../state/view";

/** A sentence with its figures in place. It is left out while the design does not give one of them. */
function Sentence({ words, find }: { words: string; find: (name: string) => Shown | undefined }) {
  const pieces = words.split(/\{(\w+)\}/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const figure = find(piece);
    return (
      figure && (
        <Opener key={piece} id={figure.id} class="term">
          <Quantity figure={figure} />
        </Opener>
      )
    );
  });
  return pieces.includes(undefined) ? null : <>{pieces} </>;
}

/** The lesson's question, what the design gives at present, and why. */
export function LessonText() {
  if (!lesson.value) return null;
  const { id, quotes } = lesson.value;
  const { cards, failure } = stepFeed.answer.value;
  const figures = failure === undefined ? cards.flatMap(resultsOn) : [];
  const find = (name: string) => figures.find((figure) => figure.id === quotes[name]);
  return (
    <section class="lesson" aria-labelledby="lesson-question">
      <h2 id="lesson-question">{t(`lesson.${id}.question`)}</h2>
      <p>{t(`lesson.${id}.why`)}</p>
      <p class="lesson-now" aria-busy={stepFeed.isLate.value}>
        {wordsOf(`lesson.${id}.now`)
          ?.split(/(?<=\.) /)
          .map((words) => (
            <Sentence key={words} words={words} find={find} />
          ))}
      </p>
    </section>
  );
}
