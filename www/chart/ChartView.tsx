import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Chart } from "../generated/plimsoll";
import { t } from "../state/locale";
import "./chart.css";
import { Crosshair, Cursor, ReadoutBox } from "./Crosshair";
import { DataTable } from "./DataTable";
import { Legend } from "./Legend";
import { Tools } from "./Tools";
import { useDrawing, type Drawing } from "./useDrawing";
import { useProbe } from "./useProbe";

interface Props {
  chart: Chart;
  /** What lies over the picture, such as an editor's handles. It takes the pointer where its CSS asks for it. */
  children?: (drawing: Drawing) => ComponentChildren;
}

export function ChartView({ chart, children }: Props) {
  const { canvas, gauge, drawing } = useDrawing(chart);
  const { readout, follows, byKeys, listeners } = useProbe(chart, drawing);
  const [showsData, setShowsData] = useState(false);
  const latest = useRef(chart);
  latest.current = chart;
  const entries = useMemo(() => drawing.handle.legend(), [drawing]);
  // While an input is dragged, the legend seldom changes.
  const legend = useMemo(() => entries, [JSON.stringify(entries)]);
  const { width, height, font_scale } = drawing.look;
  const name = t("chart.name", { title: chart.title, x: chart.x.title, y: chart.y.title });

  return (
    <figure class="chart" style={{ "--chart-scale": font_scale }}>
      <div ref={gauge} />
      <div class="chart-plot" dir="ltr" style={{ height: `${height}px` }}>
        <canvas
          ref={canvas}
          class={readout?.pick === undefined ? undefined : "pickable"}
          style={{ width: `${width}px`, height: `${height}px` }}
          role="img"
          aria-label={name}
          aria-description={t("chart.keys")}
          tabIndex={0}
          {...listeners}
        />
        <svg class="chart-layer" aria-hidden="true">
          {readout && <Crosshair readout={readout} drawing={drawing} ruled={follows === undefined} />}
          {follows !== undefined && <Cursor name={follows} drawing={drawing} />}
        </svg>
        {children && <div class="chart-layer">{children(drawing)}</div>}
        <div class="chart-layer" aria-live={byKeys ? "polite" : "off"} aria-atomic="true">
          {readout && <ReadoutBox readout={readout} drawing={drawing} />}
        </div>
      </div>
      <div class="chart-foot">
        <Legend entries={legend} />
        <Tools chart={latest} {...{ showsData, setShowsData }} />
      </div>
      {showsData && <DataTable handle={drawing.handle} title={chart.title} />}
    </figure>
  );
}
