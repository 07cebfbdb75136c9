// A mesh of a million triangles, from choosing its file until the page is ready with its results.
import { readFileSync } from "node:fs";
import { ready, scratchFile } from "./bench.js";
import { binaryStl, ellipsoid } from "./ellipsoid.js";
import { atLeast, atMost } from "./rows.js";

/** Runs in the page. A timer that fires late shows how long the page could not have answered the user. */
function watch() {
  const seen = (window.seen = { stall: 0, progress: new Set() });
  let last = performance.now();
  setInterval(() => {
    seen.stall = Math.max(seen.stall, performance.now() - last);
    last = performance.now();
    const bar = document.querySelector("progress");
    if (bar && bar.position >= 0) seen.progress.add(bar.position);
  }, 10);
}

/** The peak resident memory in MB of the largest renderer, which holds the page and its workers. Linux keeps it. */
function peakMemory(processes) {
  const peak = ({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) * 1.024e-3;
  return Math.max(...processes.filter(({ type }) => type === "renderer").map(peak));
}

export default async function* (bench) {
  const path = scratchFile("million.stl", binaryStl(ellipsoid(1000, 500)));
  const page = await bench.openPage();
  const chooser = page.waitForEvent("filechooser");
  await page.click("[data-action=open]");
  await page.evaluate(watch);
  const start = performance.now();
  await (await chooser).setFiles(path);
  const outcome = await page.waitForSelector(".toast.done, .toast.error", { timeout: 120_000 });
  if (await outcome.evaluate((toast) => toast.matches(".error"))) throw new Error(await outcome.innerText());
  await ready(page);

  yield atMost("Import of 1,000,000 triangles", (performance.now() - start) / 1000, 5, "s");
  yield atMost("Longest stall of the page", await page.evaluate("seen.stall"), 200, "ms");
  yield atLeast("Steps of progress shown", await page.evaluate("seen.progress.size"), 2, "");
  if (process.platform === "linux")
    yield atMost("Peak memory of the tab", peakMemory(await bench.processes()), 600, "MB");
}
