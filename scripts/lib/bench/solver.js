// Bundled into the open page by `Bench.openSolver`, where it starts another instance of the page's own wasm module.
import init, { LoadedHull, LoadedSection, open_link, run } from "../../../www/generated/plimsoll";
import { startWasm } from "../../../www/wasm";

/** The browser's clock is coarse, so each sample is the mean of as many runs as fill this time. */
const SAMPLE_MS = 40;
const SAMPLES = 15;

function sample(work) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < SAMPLE_MS; count++) work();
  return (performance.now() - start) / count;
}

export async function timeCurves({ base64, volume, lcg_m, kg_m, heels }) {
  await startWasm();
  const design = JSON.stringify({ plimsoll: 1, hull: { kind: "mesh", file: "hull.stl" } });
  const hull = new LoadedHull(design, { "hull.stl": Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) });
  const curve = () => hull.righting_arms(volume, lcg_m, kg_m, Float64Array.from(heels));
  return { times: Array.from({ length: SAMPLES }, () => sample(curve)), gz: [...curve()] };
}

/** For each design, the times of its elastic checks and of its collapse. They take turns, so as to share any noise. */
export async function timeSections(designs) {
  await startWasm();
  const sections = designs.map((design) => new LoadedSection(JSON.stringify(design)));
  const times = sections.map(() => ({ elastic: [], collapse: [] }));
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, section] of sections.entries()) {
      times[index].elastic.push(sample(() => section.elastic_checks()));
      times[index].collapse.push(sample(() => section.collapse()));
    }
  }
  return times;
}

/**
 * The times of several readings of a file, the megabytes that they add to a fresh instance, and any refusal. The file is
 * a link, a design, or the hull of `design`.
 */
export async function timeReading(file, design, readings) {
  await startWasm();
  const { memory } = await init();
  const hull = new Uint8Array(await file.arrayBuffer());
  const text = design ? JSON.stringify(design) : await file.text();
  const read = () =>
    text.startsWith("#") ? open_link(text, { language: "en", units: "si" }) : run(text, design ? { hull } : {});
  const [before, times] = [memory.buffer.byteLength, []];
  let megabytes, refusal;
  while (times.length < readings) {
    const start = performance.now();
    try {
      read();
    } catch (error) {
      refusal = error.message;
    }
    times.push(performance.now() - start);
    megabytes ??= (memory.buffer.byteLength - before) / 1e6;
  }
  return { times, megabytes, refusal };
}
