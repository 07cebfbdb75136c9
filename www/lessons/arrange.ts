import type { Card } from "../generated/plimsoll";
import type { Lesson } from "./catalogue";

/** An unchanged card must stay the same object, or it would be drawn again. */
const placed = new WeakMap<Card, Card>();

/** The cards in the lesson's order and widths, without the step's headings. An exercise stays first. */
export function arrange(cards: Card[], lesson: Lesson | undefined): Card[] {
  if (!lesson) return cards;
  return Object.entries({ exercise: "full" as const, ...lesson.cards }).flatMap(([id, width]) => {
    const card = cards.find((it) => it.id === id);
    if (card && placed.get(card)?.width !== width) placed.set(card, { ...card, width, group: undefined });
    return (card && placed.get(card)) ?? [];
  });
}
