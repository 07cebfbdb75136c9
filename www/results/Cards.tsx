import { useEffect, useMemo, useRef } from "preact/hooks";
import { compared } from "../compare/cards";
import type { Block, Card, Fault } from "../generated/plimsoll";
import { arrange } from "../lessons/arrange";
import { Callout } from "../shell/Callout";
import { t } from "../state/locale";
import type { Feed } from "../state/feed";
import { watchSight } from "../state/sight";
import { lesson } from "../state/view";
import { reveal } from "../steps/reveal";
import { BlockView } from "./BlockView";
import { GroupHeading, GroupIndex, headingOf, isFolded } from "./GroupIndex";

function Reason({ fault }: { fault: Fault }) {
  return (
    <Callout tone={fault.missing ? "plain" : "warning"}>
      {fault.message}{" "}
      {fault.pointer !== "" && (
        <button type="button" class="link" onClick={() => reveal(fault.pointer)}>
          {t("page.go_to_field")}
        </button>
      )}
    </Callout>
  );
}

/** A block keeps its state when one of another kind appears above it. */
function keyOf(blocks: Block[], index: number): string {
  const kind = blocks[index]?.kind;
  return `${kind}/${blocks.slice(0, index).filter((block) => block.kind === kind).length}`;
}

function CardView({ card }: { card: Card }) {
  const { id, title, width, blocks, blocked } = card;
  const content = useRef<HTMLDivElement>(null);
  useEffect(() => (content.current ? watchSight(id, content.current) : undefined), [id]);
  // Given the same element again, Preact passes over the whole card.
  return useMemo(
    () => (
      <section class={`card ${width}`} data-card={id}>
        <header>
          <h3>{title}</h3>
          {blocked && blocks.length > 0 && <span class="eyebrow">{t("page.out_of_date")}</span>}
        </header>
        {blocked && <Reason fault={blocked} />}
        <div ref={content} class="blocks" inert={Boolean(blocked)}>
          {blocks.map((block, index) => (
            <BlockView key={keyOf(blocks, index)} block={block} title={title} />
          ))}
        </div>
      </section>
    ),
    [card],
  );
}

export function Cards({ feed }: { feed: Feed }) {
  const { failure, serial } = feed.answer.value;
  const cards = arrange(feed.answer.value.cards, lesson.value);
  if (cards.length === 0 && failure === undefined) return null;
  return (
    <>
      {failure !== undefined && (
        <Callout tone="warning">
          {failure}{" "}
          <button type="button" class="link" onClick={() => feed.retry()}>
            {t("page.retry")}
          </button>
        </Callout>
      )}
      <GroupIndex cards={cards} />
      <div class="cards" data-answer={serial} aria-busy={feed.isLate.value} inert={failure !== undefined}>
        {cards.flatMap((card, index) => [
          card.group && <GroupHeading key={`group/${card.id}`} {...headingOf(cards, card)} />,
          !isFolded(cards, index) && <CardView key={card.id} card={compared(card)} />,
        ])}
      </div>
    </>
  );
}
