// Runs the benchmarks and prints their rows as a Markdown table. It exits 1 if a target is missed or a benchmark fails.
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { Bench, Skipped } from "./bench.js";

/** Each is a file here, whose default export takes the `Bench` and yields rows from rows.js. */
const BENCHMARKS = ["curve", "command", "slider", "import", "start", "section", "optimise", "scale", "limits"];
/** Of the table's columns, so that it reads well in a terminal too. */
const WIDTHS = [10, 52, 11, 10, 7];

const usage = `usage: scripts/bench [--hulls FOLDER] [--no-build] [${BENCHMARKS.join(" | ")}]...
  --hulls     where dtmb5415.stl and dtc.stl are; otherwise PLIMSOLL_HULLS
  --no-build  measure the page and the program as they were last built
The Markdown table goes to standard output, and the builds' messages to standard error.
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
const printRow = (...cells) => console.log(`| ${cells.map((cell, index) => cell.padEnd(WIDTHS[index])).join(" | ")} |`);
const notes = [];

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)} at the start.\n`);
printRow("Benchmark", "Figure", "Measured", "Target", "Verdict");
printRow(...WIDTHS.map((width) => "-".repeat(width)));
for (const name of asked.length > 0 ? asked : BENCHMARKS) {
  try {
    const { default: benchmark } = await import(`./${name}.js`);
    for await (const { what, measured, target = "", met } of benchmark(bench)) {
      printRow(`\`${name}\``, what, measured, target, met === undefined ? "" : met ? "met" : "MISSED");
      if (met === false) process.exitCode = 1;
    }
  } catch (error) {
    const skipped = error instanceof Skipped;
    notes.push(skipped ? `\`${name}\` was skipped: ${error.message}` : `\`${name}\` failed: ${error.stack}`);
    if (!skipped) process.exitCode = 1;
  } finally {
    await bench.closeBrowser();
  }
}
for (const note of notes) console.log(`\n${note}`);
