import { unpacked } from "../chart/handle";
import type { Drawing } from "../chart/useDrawing";
import { show_field, type Chart, type Point } from "../generated/plimsoll";
import { locale, t } from "../state/locale";
import type { Grip } from "./move";
import { middle, PLATES, plus, selectedLine, type Line } from "./plates";
import { isDrawing, type Preview } from "./useGestures";

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const LONG_STEP = 10;

interface Props {
  chart: Chart;
  drawing: Drawing;
  preview: Preview | undefined;
  nudge: (line: Line, grip: Grip, steps: Point) => void;
}

/** What lies over the drawing: the selected plate with its grips, and what a drag would make of it. */
export function Handles({ chart, drawing: { handle, area }, preview, nudge }: Props) {
  const line = selectedLine.value;
  const path = (runs: Point[][]) => runs.map((run) => `M${run.map((at) => handle.to_pixel(...at)).join("L")}`).join("");
  const place = (at: Point) => {
    const [left, top] = handle.to_pixel(...at);
    return { left: `${left}px`, top: `${top}px` };
  };
  const written = (at: Point) =>
    `${at.map((it) => show_field(it, 5, `${PLATES}/0/from_m/0`, locale.value)).join(", ")} ${chart.x.unit}`;
  const shapes = chart.shapes.filter(({ pick, style }) => line && pick === line.index && style === "bold");
  const plating = shapes.map(({ points }) => unpacked(points).map((at) => plus([0, 0], at, chart.x.size)));

  const isInView = (at: Point) => {
    const [x, y] = handle.to_pixel(...at);
    return x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;
  };
  const clipPath = `xywh(${area.left}px ${area.top}px ${area.right - area.left}px ${area.bottom - area.top}px)`;

  const grip = (line: Line, grip: Grip, at: Point, label: string) =>
    isInView(at) && (
      <button
        type="button"
        class="grip"
        data-grip={grip}
        style={place(at)}
        aria-label={`${label}: ${written(at)}`}
        onKeyDown={(event) => {
          const arrow = ARROWS[event.key];
          if (!arrow || event.altKey) return;
          event.preventDefault();
          nudge(line, grip, plus([0, 0], arrow, event.shiftKey ? LONG_STEP : 1));
        }}
      />
    );

  return (
    <>
      <svg class="chart-layer" style={{ clipPath }} aria-hidden="true">
        <path class="plate-selected" d={path(plating)} />
        <path class="plate-preview" d={path(preview?.shown ?? [])} />
      </svg>
      {isDrawing.value && <div class="drawing-pad" />}
      {line && !isDrawing.value && (
        <>
          {grip(line, "whole", middle(line.ends), t("editor.grip.whole"))}
          {grip(line, 0, line.ends[0], t("editor.grip.from"))}
          {grip(line, 1, line.ends[1], t("editor.grip.to"))}
        </>
      )}
      {preview && (
        <>
          <i class={preview.snap.rank < 2 ? "snap-mark caught" : "snap-mark"} style={place(preview.snap.at)} />
          <output class="snap-reading">{written(preview.snap.at)}</output>
        </>
      )}
    </>
  );
}
