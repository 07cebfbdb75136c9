import { ChartHandle, type Chart } from "../generated/plimsoll";

const encoder = new TextEncoder();

/** Hands a chart to the wasm module. Whoever takes the handle must free it. */
export const handleOf = (chart: Chart) => new ChartHandle(encoder.encode(JSON.stringify(chart)));
