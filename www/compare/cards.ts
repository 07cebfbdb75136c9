/** Which of the pinned design's cards answer the same question as those on the page. */
import { computed } from "@preact/signals";
import type { Card } from "../generated/plimsoll";
import type { Answer } from "../state/feed";
import { hidesResults, pinFeed, pinned } from "../state/pin";
import { stepFeed } from "../state/results";
import { overlay } from "./overlay";

const tabsOf = (cards: Card[]) => cards.flatMap(({ blocks }) => blocks.filter((block) => block.kind === "tabs"));

const chosen = (cards: Card[], focus: string) => tabsOf(cards).find((tabs) => tabs.focus === focus)?.chosen ?? 0;

/** What two answers must share. A heel may lag for a moment, or the figures would flicker under the pointer. */
function subject({ question, glimpsed }: Answer): string {
  const request = (question ?? glimpsed)?.request;
  return JSON.stringify([request?.step, request?.locale, request?.focus.condition ?? 0]);
}

const pinnedCards = computed(() => {
  if (!pinned.value || hidesResults.value) return [];
  const answer = pinFeed.answer.value;
  const isCurrent = answer.question?.document === pinned.value && answer.failure === undefined && !pinFeed.isLate.value;
  return isCurrent && subject(answer) === subject(stepFeed.answer.value)
    ? answer.cards.filter((card) => !card.blocked)
    : [];
});

/** The engine shows a design's last condition in place of one that it lacks, and that must not pass for this one. */
export const lacksCondition = computed(() => {
  const theirs = pinnedCards.value;
  return theirs.length > 0 && chosen(theirs, "condition") !== chosen(stepFeed.answer.value.cards, "condition");
});

const laid = new WeakMap<Card, [other: Card, both: Card]>();

/** The card with the pinned design's results in it. It stays the same object while neither changes. */
export function compared(card: Card): Card {
  const other = pinnedCards.value.find(({ id }) => id === card.id);
  if (!other || card.blocked || lacksCondition.value) return card;
  if (tabsOf([card]).some((tabs) => tabs.chosen !== chosen([other], tabs.focus))) return card;
  const known = laid.get(card);
  if (known?.[0] === other) return known[1];
  const both = overlay(card, other);
  laid.set(card, [other, both]);
  return both;
}
