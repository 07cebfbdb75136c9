import type { Card } from "../generated/plimsoll";
import { t } from "../state/locale";

/** With fewer groups than this, a step is short enough to scroll through. */
const FEWEST_GROUPS = 3;

export const groupId = (card: Card) => `group-${card.id}`;

/** Leads to each group of cards in a long step. */
export function GroupIndex({ cards }: { cards: Card[] }) {
  const firsts = cards.filter((card) => card.group);
  if (firsts.length < FEWEST_GROUPS) return null;
  const go = (card: Card) => {
    const heading = document.getElementById(groupId(card));
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  };
  return (
    <nav class="group-index" aria-label={t("editor.index")}>
      {firsts.map((card) => (
        <button key={card.id} type="button" onClick={() => go(card)}>
          {card.group}
        </button>
      ))}
    </nav>
  );
}
