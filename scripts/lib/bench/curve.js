// A free-trim GZ curve of 91 heels in the browser, beside the peer's.
import { readFileSync } from "node:fs";
import { DENSITY, DTC, DTMB, HEELS, peerCurve } from "./peer.js";
import { atLeast, atMost, median, noted } from "./rows.js";

const TARGETS = [
  [DTMB, 200],
  [DTC, 100],
];
/** Beyond this many metres, the two programs have not solved the same problem. */
const SAME_CURVE = 0.02;

export default async function* (bench) {
  for (const [ship, target] of TARGETS) {
    const base64 = readFileSync(bench.hull(ship.file), "base64");
    const page = await bench.openSolver();
    const job = { ...ship, base64, volume: ship.mass_t / DENSITY, heels: HEELS };
    const { times, gz } = await page.evaluate((job) => window.solver.timeCurves(job), job);
    await page.close();

    const peer = peerCurve(bench, ship);
    const differences = gz.map((arm, index) => Math.abs(arm - peer.gz[index]));
    yield noted(`${ship.file}: Plimsoll`, median(times), "ms");
    yield noted(`${ship.file}: ${peer.name}`, peer.ms, "ms");
    yield atLeast(`${ship.file}: ratio`, peer.ms / median(times), target, "×");
    yield atMost(`${ship.file}: median difference in GZ`, median(differences), SAME_CURVE, "m");
    const greatest = Math.max(...differences);
    yield noted(`${ship.file}: greatest difference, at ${HEELS[differences.indexOf(greatest)]}°`, greatest, "m");
  }
}
