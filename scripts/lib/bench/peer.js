// The reference hulls, and NavalToolbox's curves of them. It is AGPL, so it is only ever run, as a separate program.
import { execFileSync, spawnSync } from "node:child_process";
import { execute, fromRoot } from "./bench.js";
import { median } from "./rows.js";

export const DTMB = { file: "dtmb5415.stl", draught_m: 6.15, mass_t: 8635, lcg_m: 71.67, kg_m: 7.555 };
export const DTC = { file: "dtc.stl", draught_m: 14.5, mass_t: 177_800, lcg_m: 174.06, kg_m: 23.68 };
export const HEELS = Array.from({ length: 91 }, (_, heel) => heel);
export const DENSITY = 1.025;

function python() {
  if (process.env.PLIMSOLL_PEER_PYTHON) return process.env.PLIMSOLL_PEER_PYTHON;
  const own = fromRoot("target/peer/bin/python");
  if (spawnSync(own, ["-c", "import navaltoolbox"]).status !== 0) {
    execute("bash", "-ec", ". scripts/lib/tools.sh; need_python_venv");
    execute("python3", "-m", "venv", "--clear", "target/peer");
    execute(own, "-m", "pip", "install", "--quiet", "navaltoolbox");
  }
  return own;
}

const curves = new Map();

/** The peer's `name`, its `gz` at `HEELS`, and the median `ms` of its runs. */
export function peerCurve(bench, ship) {
  if (!curves.has(ship)) {
    const input = JSON.stringify({ ...ship, file: bench.hull(ship.file), heels: HEELS, density: DENSITY });
    const { version, gz, times } = JSON.parse(
      execFileSync(python(), [fromRoot("scripts/lib/bench/peer.py")], { input }),
    );
    curves.set(ship, { name: `NavalToolbox ${version}`, gz, ms: median(times) });
  }
  return curves.get(ship);
}
