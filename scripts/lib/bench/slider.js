// From a move of the example's breadth slider until every card in sight has been drawn again.
import { atMost, median, noted, percentile } from "./rows.js";

/** The first moves, made while the browser is still compiling, are not counted. */
const [WARM_UP, MOVES] = [20, 200];

/** Runs in the page. Every move is to a breadth that differs from the last, and starts in a frame of its own. */
async function drag(moves) {
  const root = document.documentElement;
  const slider = document.querySelector('[data-slider="/ship/breadth_m"]');
  const canvases = () => [...document.querySelectorAll(".cards canvas")];
  const [start, step] = [slider.valueAsNumber, Number(slider.step)];
  const picture = canvases()[0].toDataURL();
  const times = [];
  for (let move = 0; move < moves; move++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        resolve();
      });
      observer.observe(document.querySelector(".cards"), { attributeFilter: ["data-answer"] });
    });
    const began = performance.now();
    slider.value = start + step * (1 + (move % 20));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await drawn;
    // Layout is part of the cost, and the browser would leave it until the next frame.
    root.getBoundingClientRect();
    times.push(performance.now() - began);
  }
  if (canvases()[0].toDataURL() === picture) throw new Error("Nothing was drawn.");
  return times;
}

export default async function* (bench) {
  const page = await bench.openPage();
  const times = (await page.evaluate(drag, WARM_UP + MOVES)).slice(WARM_UP);
  yield noted("Breadth slider to redrawn charts, median", median(times), "ms");
  yield atMost("Breadth slider to redrawn charts, 95th percentile", percentile(times, 95), 16, "ms");
}
