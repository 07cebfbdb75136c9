import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import type { Chart } from "../generated/plimsoll";
import { t } from "../state/locale";
import "./chart.css";
import { Crosshair, Cursor, ReadoutBox } from "./Crosshair";
import { DataTable } from "./DataTable";
import { lettering } from "./display";
import { FORMATS, saveChart } from "./export";
import { Legend } from "./Legend";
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
  const legend = useMemo(() => drawing.handle.legend(), [drawing]);
  const { width, height, font_scale } = drawing.look;
  const large = lettering.value === "large";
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
        <div class="chart-tools">
          <button
            type="button"
            data-chart="large"
            title={t("chart.large")}
            aria-label={t("chart.large")}
            aria-pressed={large}
            onClick={() => (lettering.value = large ? "normal" : "large")}
          >
            <bdi>A+</bdi>
          </button>
          <button type="button" data-chart="data" aria-expanded={showsData} onClick={() => setShowsData(!showsData)}>
            {t("chart.data")}
          </button>
          {FORMATS.map((format) => (
            <button
              key={format}
              type="button"
              data-chart={format}
              title={t("chart.export", { format: format.toUpperCase() })}
              onClick={() => attempt(() => saveChart(chart, format))}
            >
              {format.toUpperCase()}
            </button>
          ))}
        </div>
      </div>
      {showsData && <DataTable handle={drawing.handle} title={chart.title} />}
    </figure>
  );
}
