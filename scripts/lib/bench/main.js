// Runs the benchmarks and prints their rows. It exits 1 if a target is missed or a benchmark fails.
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { Bench, Skipped } from "./bench.js";

/** Each is a file here, whose default export takes the `Bench` and yields rows from rows.js. */
const BENCHMARKS = ["curve", "command", "slider", "import", "start"];

const usage = `usage: scripts/bench [--hulls FOLDER] [--no-build] [${BENCHMARKS.join(" | ")}]...
  --hulls     where dtmb5415.stl and dtc.stl are; otherwise PLIMSOLL_HULLS
  --no-build  measure the page and the program as they were last built
PLIMSOLL_PEER_PYTHON may name a Python that has navaltoolbox. Otherwise it is installed in target/peer.`;

const { values: options, positionals: asked } = parseArgs({
  allowPositionals: true,
  options: { hulls: { type: "string" }, "no-build": { type: "boolean" }, help: { type: "boolean" } },
});
if (options.help || asked.some((name) => !BENCHMARKS.includes(name))) {
  console.log(usage);
  process.exit(options.help ? 0 : 2);
}

const bench = new Bench({ hulls: options.hulls ?? process.env.PLIMSOLL_HULLS, build: !options["no-build"] });
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}`);

for (const name of asked.length > 0 ? asked : BENCHMARKS) {
  console.log(`\n== ${name}`);
  try {
    const { default: benchmark } = await import(`./${name}.js`);
    for await (const { what, measured, target = "", met } of benchmark(bench)) {
      const verdict = met === undefined ? "" : met ? "met" : "MISSED";
      console.log(`${what.padEnd(60)}${measured.padStart(14)}  ${target.padEnd(12)}${verdict}`.trimEnd());
      if (met === false) process.exitCode = 1;
    }
  } catch (error) {
    console.log(error instanceof Skipped ? `Skipped: ${error.message}` : error);
    if (!(error instanceof Skipped)) process.exitCode = 1;
  } finally {
    await bench.closeBrowser();
  }
}
