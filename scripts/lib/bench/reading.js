// Reads one input in a fresh instance of the page's wasm, for the benchmarks of scale and of limits.
import { rmSync } from "node:fs";
import { crc32 } from "node:zlib";
import { scratchFile } from "./bench.js";
import { median } from "./rows.js";

const READINGS = 5;

/** An input that is the hull of a design with one condition. */
export const asHull = (kind, content) => ({
  content,
  design: { plimsoll: 1, ship: { draught_m: 6 }, hull: { kind, file: "hull" }, conditions: [{ kg_m: 6 }] },
});

export const asDesign = (parts) => ({ content: JSON.stringify({ plimsoll: 1, ...parts }) });

export function asLink(deflated) {
  const header = Buffer.alloc(8);
  header.writeUInt32LE(deflated.length);
  header.writeUInt32LE(crc32(deflated), 4);
  return { content: `#p1.${Buffer.concat([header, deflated]).toString("base64url")}` };
}

/** Its median time in `ms`, its memory in `megabytes`, and the `refusal` if there is one. */
export async function measure(bench, { content, design }) {
  const [page, path] = [await bench.openSolver(), scratchFile("input", content)];
  const input = await page.evaluateHandle(() => Object.assign(document.createElement("input"), { type: "file" }));
  await input.setInputFiles(path);
  const read = (input, [design, readings]) => window.solver.timeReading(input.files[0], design, readings);
  const { times, ...rest } = await input.evaluate(read, [design, READINGS]);
  await page.close();
  rmSync(path);
  return { ms: median(times), ...rest };
}
