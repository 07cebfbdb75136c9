/** A chart as a file. Pictures are on white and of one size, whatever the screen. */
import { download } from "../actions/download";
import type { Chart, ChartHandle, Look } from "../generated/plimsoll";
import { locale, t } from "../state/locale";
import { fontScale } from "./display";
import { handleOf } from "./handle";

export const FORMATS = ["svg", "png", "csv"] as const;
const WIDTH = 760;

function withHandle<T>(chart: Chart, scale: number, use: (handle: ChartHandle, look: Look) => T, width = WIDTH): T {
  const handle = handleOf(chart);
  try {
    const height = handle.height(width, scale);
    return use(handle, { width, height, pixel_ratio: 3, font_scale: scale, dark: false });
  } finally {
    handle.free();
  }
}

/** An `<svg>` element with the chart's title and legend, which can stand in a file or in a page. */
export const chartSvg = (chart: Chart, scale = 1, width = WIDTH) =>
  withHandle(chart, scale, (handle, look) => handle.svg(look), width);

async function chartPng(chart: Chart): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { dir: "ltr" });
  withHandle(chart, fontScale(), (handle, look) => handle.draw_sheet(canvas, look));
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error(t("chart.export.failed"));
  return png;
}

export async function saveChart(chart: Chart, format: (typeof FORMATS)[number]): Promise<void> {
  const name = `${chart.title.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "chart"}.${format}`;
  if (format === "svg") download(name, chartSvg(chart, fontScale()), "image/svg+xml");
  if (format === "png") download(name, await chartPng(chart), "image/png");
  if (format === "csv") {
    const csv = withHandle(chart, 1, (handle) => handle.csv(locale.value));
    // A byte-order mark tells Excel that the file is UTF-8.
    download(name, `\ufeff${csv}`, "text/csv");
  }
}
