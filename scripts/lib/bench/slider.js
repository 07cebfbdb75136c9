// From a move of the example's breadth slider until every card in sight has been drawn again.
import { atMost, median, noted, percentile } from "./rows.js";

/** The first moves, made while the browser is still compiling, are not counted. */
const [WARM_UP, MOVES] = [20, 200];

/** Runs in the page. Every move is to a breadth that differs from the last, and starts in a frame of its own.
 *
 * A move that is timed to the end of its frame comes at the frame's start, or it would also wait for the screen. */
async function drag({ moves, wholeFrame }) {
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const frameEnd = () => window.scheduler.postTask(() => {}, { priority: "user-blocking" });
  const root = document.documentElement;
  const slider = document.querySelector('[data-slider="/ship/breadth_m"]');
  const canvases = () => [...document.querySelectorAll(".cards canvas")];
  const [start, step] = [slider.valueAsNumber, Number(slider.step)];
  const picture = canvases()[0].toDataURL();
  const times = [];
  for (let move = 0; move < moves; move++) {
    await nextFrame();
    if (!wholeFrame) await new Promise((resolve) => setTimeout(resolve));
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
    if (wholeFrame) {
      const ended = frameEnd();
      const isInTime = await Promise.race([drawn.then(() => true), ended]);
      await (isInTime ? ended : drawn.then(nextFrame).then(frameEnd));
    } else {
      await drawn;
      // Layout is part of the cost, and the browser would leave it until the next frame.
      root.getBoundingClientRect();
    }
    times.push(performance.now() - began);
  }
  if (canvases()[0].toDataURL() === picture) throw new Error("Nothing was drawn.");
  return times;
}

async function timesOf(bench, wholeFrame) {
  const page = await bench.openPage();
  const times = await page.evaluate(drag, { moves: WARM_UP + MOVES, wholeFrame });
  await page.close();
  return times.slice(WARM_UP);
}

export default async function* (bench) {
  const [drawn, whole] = [await timesOf(bench, false), await timesOf(bench, true)];
  yield noted("Breadth slider to redrawn charts, median", median(drawn), "ms");
  yield atMost("Breadth slider to redrawn charts, 95th percentile", percentile(drawn, 95), 16, "ms");
  yield noted("To the end of the browser's frame, median", median(whole), "ms");
  yield noted("To the end of the browser's frame, 95th percentile", percentile(whole, 95), "ms");
}
