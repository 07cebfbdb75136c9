// A whole native `plimsoll run` on DTMB 5415, from starting the process to its last line, beside the peer's one curve.
import { execFileSync } from "node:child_process";
import { scratchFile } from "./bench.js";
import { DTMB, HEELS, peerCurve } from "./peer.js";
import { atLeast, median, noted } from "./rows.js";

const RUNS = 21;

export default function* (bench) {
  const { file, draught_m, ...condition } = DTMB;
  const design = {
    plimsoll: 1,
    ship: { draught_m },
    hull: { kind: "mesh", file: bench.hull(file) },
    conditions: [condition],
    stability: { heels_deg: HEELS },
  };
  const [program, path] = [bench.program(), scratchFile("dtmb5415.json", JSON.stringify(design))];
  const run = () => {
    const start = performance.now();
    execFileSync(program, ["run", path, "--json"]);
    return performance.now() - start;
  };
  const ms = median(Array.from({ length: RUNS }, run));
  const peer = peerCurve(bench, DTMB);
  yield noted(`plimsoll run on ${file}`, ms, "ms");
  yield atLeast(`Ratio to one curve of ${peer.name}`, peer.ms / ms, 20, "×");
}
