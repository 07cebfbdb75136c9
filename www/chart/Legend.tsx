import type { LegendEntry, Style } from "../generated/plimsoll";
import { t } from "../state/locale";

const BLOCK = "M1 1h20v10H1z";
const SWATCHES: Partial<Record<Style, string>> = {
  shade: BLOCK,
  solid: BLOCK,
  dots: "M11 6h.01",
  arrow: "M1 6h19m-5-3 5 3-5 3",
};

export function Legend({ entries }: { entries: LegendEntry[] }) {
  if (entries.length === 0) return null;
  return (
    <ul class="chart-legend" aria-label={t("chart.legend")}>
      {entries.map(({ label, style, colour }, n) => (
        <li key={n}>
          <svg
            class={`chart-swatch chart-swatch-${style}`}
            viewBox="0 0 22 12"
            style={{ color: colour }}
            aria-hidden="true"
          >
            <path d={SWATCHES[style] ?? "M1 6h20"} />
          </svg>
          <bdi>{label}</bdi>
        </li>
      ))}
    </ul>
  );
}
