// Bundled into the open page by curve.js, where it starts another instance of the page's own wasm module.
import { LoadedHull } from "../../../www/generated/plimsoll";
import { startWasm } from "../../../www/wasm";

/** The browser's clock is coarse, so each sample is the mean of as many curves as fill this time. */
const SAMPLE_MS = 40;
const SAMPLES = 15;

export async function timeCurves({ base64, volume, lcg_m, kg_m, heels }) {
  await startWasm();
  const design = JSON.stringify({ plimsoll: 1, hull: { kind: "mesh", file: "hull.stl" } });
  const hull = new LoadedHull(design, { "hull.stl": Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) });
  const curve = () => hull.righting_arms(volume, lcg_m, kg_m, Float64Array.from(heels));
  const sample = () => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < SAMPLE_MS; count++) curve();
    return (performance.now() - start) / count;
  };
  return { times: Array.from({ length: SAMPLES }, sample), gz: [...curve()] };
}
