/** While a value changes, the cards in sight answer first, and the others once it rests. */
import type { ReadonlySignal } from "@preact/signals";
import type { Answer, Question } from "./feed";
import { isUnseen } from "./sight";

/** How long an input must rest before the cards that are out of sight follow it. */
const REST_MS = 40;

const isFaulty = ({ faults }: Answer) => faults.some(({ missing }) => !missing);

/** The cards that can wait, if nothing but a value has changed since the last answer, and no field is at fault. */
export function cardsThatWait(last: Answer, question: Question): string[] | undefined {
  const before = last.question ?? last.glimpsed;
  const isEdit = before !== question && before?.request === question.request;
  const isPlain = question.workingId === undefined && !question.request.studies?.length;
  return isEdit && isPlain && !isFaulty(last) ? last.cards.map(({ id }) => id).filter(isUnseen) : undefined;
}

/** The last answer with the cards that were `seen` in it, unless cards have come or gone, or a field is at fault. */
export function glimpseOf(question: Question, last: Answer, seen: Answer, unseen: string[]): Answer | undefined {
  if (seen.failure !== undefined) return { ...seen, question };
  const fresh = new Map(seen.cards.map((card) => [card.id, card]));
  const cards = last.cards.flatMap((card) => fresh.get(card.id) ?? (unseen.includes(card.id) ? card : []));
  const isSameLayout = cards.length === last.cards.length && fresh.size + unseen.length === cards.length;
  if (!isSameLayout || isFaulty(seen)) return undefined;
  const inherited = new Map([...last.inherited, ...seen.inherited].map((it) => [it.pointer, it]));
  return { glimpsed: question, cards, faults: last.faults, inherited: [...inherited.values()] };
}

/** Waits for the question after the one that was glimpsed, but not for long. */
export async function rest(questions: ReadonlySignal<Question | undefined>, glimpsed: Question): Promise<void> {
  let unsubscribe = () => {};
  await new Promise((resolve) => {
    setTimeout(resolve, REST_MS);
    unsubscribe = questions.subscribe((next) => next !== glimpsed && resolve(undefined));
  });
  unsubscribe();
}
