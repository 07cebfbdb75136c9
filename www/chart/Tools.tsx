import { attempt } from "../actions/attempt";
import type { Chart } from "../generated/plimsoll";
import { t } from "../state/locale";
import { lettering } from "./display";
import { FORMATS, saveChart } from "./export";

interface Props {
  /** By reference, so that the buttons are not rendered again each time the chart changes. */
  chart: { current: Chart };
  showsData: boolean;
  setShowsData: (shows: boolean) => void;
}

/** The buttons under a chart. */
export function Tools({ chart, showsData, setShowsData }: Props) {
  const large = lettering.value === "large";
  return (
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
          onClick={() => attempt(() => saveChart(chart.current, format))}
        >
          {format.toUpperCase()}
        </button>
      ))}
    </div>
  );
}
