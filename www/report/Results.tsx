/** A card as it is printed: no controls, charts as vectors, and the working under the figures. */
import { chartSvg } from "../chart/export";
import type { Block } from "../generated/plimsoll";
import { BlockView } from "../results/BlockView";
import { Quantity } from "../results/Figure";
import { Conversions } from "../results/WorkingPanel";
import { Callout } from "../shell/Callout";
import { t } from "../state/locale";
import type { Entry } from "./gather";

/** A chart is printed smaller than it is drawn. */
const LETTERING = 1.15;

export function PrintedBlock({ block, title }: { block: Block; title: string }) {
  switch (block.kind) {
    case "chart":
    case "section_editor": {
      // The SVG writer escapes every name.
      const svg = chartSvg({ ...block.chart, title: block.chart.title === title ? "" : block.chart.title }, LETTERING);
      return <figure class="report-chart" dir="ltr" dangerouslySetInnerHTML={{ __html: svg }} />;
    }
    case "tabs":
      return <p class="hint">{block.options[block.chosen]}</p>;
    case "slider":
      return (
        <p class="hint">
          {block.label}: <bdi dir="ltr">{block.text}</bdi>
        </p>
      );
    case "heading":
    case "note":
    case "figures":
    case "checks":
    case "table":
      return <BlockView block={block} title={title} />;
    default:
      return null;
  }
}

/** The MathML holds nothing that a user typed. It is fitted to the paper with all the rest, in one pass. */
function PrintedWorking({ working }: { working: Entry["workings"][number] }) {
  const { check, figure, formula, numbers, source, standing, warnings } = working;
  return (
    <li>
      <div>
        <p>
          {check && check !== figure.label && `${check} · `}
          {figure.label}: <Quantity figure={figure} />
        </p>
        <p class="hint">{[source, standing].filter(Boolean).join(" · ")}</p>
      </div>
      <div>
        {numbers && <div class="maths" dir="ltr" dangerouslySetInnerHTML={{ __html: formula }} />}
        <Conversions conversions={working.conversions} />
        {numbers && <div class="maths" dir="ltr" dangerouslySetInnerHTML={{ __html: numbers }} />}
        {warnings.map((warning) => (
          <Callout key={warning} tone="warning">
            {warning}
          </Callout>
        ))}
      </div>
    </li>
  );
}

export const titleOf = ({ card, cases }: Entry) => [card.title, ...cases].join(" · ");

export function PrintedCard({ entry }: { entry: Entry }) {
  const { card, workings } = entry;
  return (
    <section class="card">
      <h3>{titleOf(entry)}</h3>
      {card.blocked && <Callout tone="warning">{card.blocked.message}</Callout>}
      {card.blocks.map((block, index) => (
        <PrintedBlock key={index} block={block} title={card.title} />
      ))}
      {workings.length > 0 && (
        <>
          <h4 class="eyebrow">{t("page.working")}</h4>
          <ul class="report-workings">
            {workings.map((working, index) => (
              <PrintedWorking key={index} working={working} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
