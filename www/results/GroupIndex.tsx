import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Card } from "../generated/plimsoll";
import { centreCurrent } from "../shell/centre";
import { Icon } from "../shell/Icon";
import { t } from "../state/locale";

/** With fewer groups than this, a step is short enough to scroll through. */
const FEWEST_GROUPS = 3;

const groupId = (id: string) => `group-${id}`;

/** The groups that the user has folded away, each by the id of its first card. */
const folded = signal<string[]>([]);
const unfold = (first: string) => (folded.value = folded.value.filter((id) => id !== first));

export function isFolded(cards: Card[], index: number): boolean {
  const first = cards
    .slice(0, index + 1)
    .filter((card) => card.group)
    .pop();
  return first !== undefined && folded.value.includes(first.id);
}

/** What the heading over this card says. It is all text, so the heading is rendered again only when that changes. */
export function headingOf(cards: Card[], first: Card) {
  const after = cards.slice(cards.indexOf(first));
  const next = after.findIndex((card) => card.group && card !== first);
  const titles = (next < 0 ? after : after.slice(0, next)).map((card) => card.title);
  return { id: first.id, name: first.group, contents: titles.join(" · ") };
}

/** The heading above a group's first card. It folds the group away, and then lists the cards in it. */
export function GroupHeading({ id, name, contents }: ReturnType<typeof headingOf>) {
  const isOpen = !folded.value.includes(id);
  const toggle = () => (isOpen ? (folded.value = [...folded.value, id]) : unfold(id));
  return (
    <h2 class="card-group" id={groupId(id)} tabIndex={-1}>
      <button type="button" aria-expanded={isOpen} onClick={toggle}>
        <Icon name="down" />
        {name}
        {!isOpen && <span class="hint">{contents}</span>}
      </button>
    </h2>
  );
}

/** The id of the last heading to have reached the upper half of the window. */
function useGroupInView(): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => {
    const headings = () => [...document.querySelectorAll(".card-group")];
    const follow = () =>
      setId(
        headings()
          .filter((it) => it.getBoundingClientRect().top < innerHeight / 2)
          .pop()?.id,
      );
    addEventListener("scroll", follow, { passive: true });
    return () => removeEventListener("scroll", follow);
  }, []);
  return id;
}

/** Leads to each group of cards in a long step. */
export function GroupIndex({ cards }: { cards: Card[] }) {
  const inView = useGroupInView();
  const row = useRef<HTMLElement>(null);
  useEffect(() => centreCurrent(row.current), [inView]);
  const firsts = cards.filter((card) => card.group);
  if (firsts.length < FEWEST_GROUPS) return null;
  const go = (card: Card) => {
    unfold(card.id);
    const heading = document.getElementById(groupId(card.id));
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  };
  const ids = firsts.map((card) => card.id);
  const allFolded = ids.every((id) => folded.value.includes(id));
  const foldAll = () => (folded.value = [...folded.value.filter((id) => !ids.includes(id)), ...(allFolded ? [] : ids)]);
  return (
    <nav ref={row} class="group-index" aria-label={t("editor.index")}>
      <button type="button" class="fold-all" data-action="fold_all" onClick={foldAll}>
        {t(allFolded ? "editor.unfold_all" : "editor.fold_all")}
      </button>
      {firsts.map((card) => (
        <button
          key={card.id}
          type="button"
          aria-current={groupId(card.id) === inView ? "location" : undefined}
          onClick={() => go(card)}
        >
          {card.group}
        </button>
      ))}
    </nav>
  );
}
