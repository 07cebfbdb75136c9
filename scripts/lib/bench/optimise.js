// From pressing Optimise on the example until its first design is drawn, and until its front has settled.
import { ready } from "./bench.js";
import { atLeast, atMost, median } from "./rows.js";

const VISITS = 3;

function timeSearch() {
  return new Promise((resolve, reject) => {
    const bar = document.querySelector(".search");
    const start = performance.now();
    let first;
    new MutationObserver(() => {
      const seconds = (performance.now() - start) / 1000;
      const { search, designs } = bar.dataset;
      if (document.querySelector("[data-card=front] canvas")) first ??= seconds;
      if (search === "none") reject(new Error("The search was refused."));
      if (search !== "settled" || document.documentElement.dataset.state !== "ready") return;
      resolve({ first: first ?? Infinity, settled: seconds, designs: Number(designs) });
    }).observe(document, { subtree: true, childList: true, attributes: true });
    bar.querySelector("button").click();
  });
}

export default async function* (bench) {
  const runs = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await bench.openPage();
    await page.click("[data-step=optimise]");
    await ready(page);
    runs.push(await page.evaluate(timeSearch));
    await page.close();
  }
  const usual = (figure) => median(runs.map((run) => run[figure]));
  yield atMost("First feasible design drawn", usual("first"), 0.3, "s");
  yield atMost("Front settled", usual("settled"), 5, "s");
  yield atLeast("Designs on the front", usual("designs"), 20, "");
}
