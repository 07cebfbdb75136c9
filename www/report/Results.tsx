/** A card as it is printed: no controls, charts as vectors, and each figure's working under it. */
import { chartSvg } from "../chart/export";
import type { Block, Shown, Table } from "../generated/plimsoll";
import { BlockView } from "../results/BlockView";
import { FigureLine } from "../results/Figure";
import { Conversions } from "../results/WorkingPanel";
import { Callout } from "../shell/Callout";
import { t } from "../state/locale";
import type { Cited, Entry } from "./gather";

/** In pixels. A chart is printed in one column, at three quarters of this. */
const CHART_WIDTH = 440;

/** About how many characters of a table fit across one column, and what a cell's padding takes. */
const COLUMN_ROOM = 72;
const CELL_PADDING = 2.5;

/** Whether a table needs the whole width of the page. Its titles can wrap between words. */
export function isWide({ columns, rows }: Table): boolean {
  const widths = columns.map(({ title }, n) =>
    Math.max(...[...title.split(" "), ...rows.map((row) => row[n]?.text ?? "")].map((text) => text.length)),
  );
  return widths.reduce((sum, width) => sum + width + CELL_PADDING, 0) > COLUMN_ROOM;
}

/** The MathML holds nothing that a user typed. It is fitted to the paper with all the rest, in one pass. */
function PrintedFigure({ figure, working }: { figure: Shown; working: Cited | undefined }) {
  return (
    <li>
      <p class="figure" data-figure={figure.id}>
        <FigureLine figure={figure}>{working && <span class="hint">[{working.citation}]</span>}</FigureLine>
      </p>
      {working?.numbers && (
        <div class="report-working" dir="ltr">
          <div class="maths" dangerouslySetInnerHTML={{ __html: working.formula }} />
          <Conversions conversions={working.conversions} />
          <div class="maths" dangerouslySetInnerHTML={{ __html: working.numbers }} />
        </div>
      )}
      {working?.uncertain && <p class="hint">{working.standing}</p>}
    </li>
  );
}

export function PrintedBlock({ block, title, workings = [] }: { block: Block; title: string; workings?: Cited[] }) {
  switch (block.kind) {
    case "chart":
    case "section_editor": {
      // The SVG writer escapes every name.
      const { chart } = block;
      const own = title.includes(chart.title) ? "" : chart.title;
      const svg = { __html: chartSvg({ ...chart, title: own }, 1, CHART_WIDTH) };
      const kind = own ? "report-chart" : "report-chart untitled";
      return <div class={kind} role="img" aria-label={own || title} dangerouslySetInnerHTML={svg} />;
    }
    case "tabs":
      return <p class="hint">{block.options[block.chosen]}</p>;
    case "slider":
      return (
        <p class="hint">
          {block.label}: <bdi dir="ltr">{block.text}</bdi>
        </p>
      );
    case "figures":
      return (
        <ul class="ledger">
          {block.figures.map((figure, index) => (
            <PrintedFigure key={index} figure={figure} working={workings.find((it) => it.figure.id === figure.id)} />
          ))}
        </ul>
      );
    case "heading":
    case "note":
    case "checks":
    case "table":
      return <BlockView block={block} title={title} />;
    default:
      return null;
  }
}

export function PrintedCard({ entry: { card, workings } }: { entry: Entry }) {
  const listed = card.blocks.flatMap((block) => (block.kind === "figures" ? block.figures.map(({ id }) => id) : []));
  const others = workings.filter(({ figure }) => !listed.includes(figure.id));
  const named = ({ check, figure }: Cited) =>
    check && check !== figure.label ? { ...figure, label: `${check} · ${figure.label}` } : figure;
  const blocks = card.blocks.map((block, index) => (
    <PrintedBlock key={index} block={block} title={card.title} workings={workings} />
  ));
  // A chart that opens a card is kept with the heading, from which balancing the columns would part it.
  const first = card.blocks.findIndex(({ kind }) => kind !== "tabs" && kind !== "slider");
  const opening = card.blocks[first] && "chart" in card.blocks[first] ? first + 1 : 0;
  return (
    <section class={card.blocks.some((it) => it.kind === "table" && isWide(it.table)) ? "card wide" : "card"}>
      <div class="report-opening">
        <h3>{card.title}</h3>
        {blocks.slice(0, opening)}
      </div>
      {card.blocked && <Callout tone="warning">{card.blocked.message}</Callout>}
      {blocks.slice(opening)}
      {others.length > 0 && (
        <>
          <h4 class="eyebrow">{t("page.working")}</h4>
          <ul class="ledger">
            {others.map((working, index) => (
              <PrintedFigure key={index} figure={named(working)} working={working} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
