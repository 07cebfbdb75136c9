// The size of the page, and the time from opening it in a fresh profile until the example is drawn.
import { statSync } from "node:fs";
import { PAGE } from "./bench.js";
import { atMost, median } from "./rows.js";

const VISITS = 7;

function noteWhenReady() {
  new MutationObserver(() => {
    if (document.documentElement.dataset.state === "ready") window.readyAt ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
}

export default async function* (bench) {
  const times = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await bench.openPage(noteWhenReady);
    times.push(await page.evaluate("readyAt"));
    await page.close();
  }
  yield atMost("Size of the page", statSync(PAGE).size / 1e6, 2, "MB");
  yield atMost("Time to ready", median(times), 500, "ms");
}
