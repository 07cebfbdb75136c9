import { useMemo } from "preact/hooks";
import { act } from "../actions/act";
import { attempt } from "../actions/attempt";
import { ChartView } from "../chart/ChartView";
import { Question } from "../exercise/Question";
import { Segments } from "../forms/Segments";
import type { Block, Cell } from "../generated/plimsoll";
import { ModelView } from "../model/ModelView";
import { SearchBar } from "../optimise/SearchBar";
import { SectionEditor } from "../section/SectionEditor";
import { Callout } from "../shell/Callout";
import { focus, setFocus } from "../state/view";
import { Checks } from "./Checks";
import { Figures, Opener } from "./Figure";
import { ResultTable } from "./ResultTable";

/** More figures than this are easier to read as a list. */
const MOST_READOUTS = 6;

function FocusSlider({ block }: { block: Extract<Block, { kind: "slider" }> }) {
  const { label, min, max, step, value, text } = block;
  return (
    <label class="focus-slider">
      {label}
      <input
        type="range"
        class="slider"
        dir="ltr"
        {...{ min, max, step }}
        value={focus.value[block.focus] ?? value}
        aria-valuetext={text}
        onInput={(event) => setFocus(block.focus, event.currentTarget.valueAsNumber)}
      />
      <bdi dir="ltr" class={text.length > 7 ? "long" : undefined}>
        {text}
      </bdi>
    </label>
  );
}

const piece = ({ text, id }: Cell) =>
  id ? (
    <Opener key={id} id={id} class="term">
      {text}
    </Opener>
  ) : (
    text
  );

export function BlockView({ block, title }: { block: Block; title: string }) {
  return useMemo(() => viewOf(block, title), [block, title]);
}

function viewOf(block: Block, title: string) {
  switch (block.kind) {
    case "heading":
      return <h4 class="eyebrow">{block.text}</h4>;
    case "note":
      return <Callout tone={block.tone}>{block.pieces.length > 0 ? block.pieces.map(piece) : block.text}</Callout>;
    case "figures":
      return <Figures figures={block.figures} layout={block.figures.length > MOST_READOUTS ? "ledger" : "readouts"} />;
    case "checks":
      return <Checks checks={block.checks} />;
    case "table":
      return <ResultTable table={block.table} label={title} />;
    case "chart":
      return <ChartView chart={block.chart} />;
    case "section_editor":
      return <SectionEditor chart={block.chart} />;
    case "prompt":
      return (
        <p class="prompt" dir="auto">
          {block.text}
        </p>
      );
    case "question":
      return <Question {...block} />;
    case "search":
      return <SearchBar />;
    case "model":
      return <ModelView model={block} />;
    case "tabs":
      return <Segments {...block} onChoose={(index) => setFocus(block.focus, index)} />;
    case "slider":
      return <FocusSlider block={block} />;
    case "action":
      return (
        <button type="button" class="button" onClick={() => attempt(() => act(block.id))}>
          {block.label}
        </button>
      );
  }
}
