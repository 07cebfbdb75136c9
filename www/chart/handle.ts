import { fromBase64 } from "../base64";
import { ChartHandle, type Chart, type Point } from "../generated/plimsoll";

const encoder = new TextEncoder();
/** It is kept, since making one takes longer than filling it. */
let buffer = new Uint8Array();

/** Hands a chart to the wasm module. Whoever takes the handle must free it. */
export function handleOf(chart: Chart): ChartHandle {
  const json = JSON.stringify(chart);
  // UTF-8 takes three bytes at most for each of a string's units.
  if (buffer.length < 3 * json.length) buffer = new Uint8Array(3 * json.length);
  return new ChartHandle(buffer.subarray(0, encoder.encodeInto(json, buffer).written));
}

/** The points of a series or a shape, as src/chart/packed.rs wrote them. */
export function unpacked(points: string): Point[] {
  const bytes = new DataView(fromBase64(points).buffer);
  const number = (index: number) => bytes.getFloat64(8 * index, true);
  return Array.from({ length: bytes.byteLength / 16 }, (_, index) => [number(2 * index), number(2 * index + 1)]);
}
