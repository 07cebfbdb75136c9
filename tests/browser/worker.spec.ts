import { BARGE, boxGm } from "./barge";
import { enter, expect, field, openDesign, press, ready, shown, test } from "./page";

/** Scripts that make the page's worker fall silent, and trap, at its next job. */
const FALL_SILENT = "void (postMessage = () => {})";
const TRAP =
  "void (TextEncoder.prototype.encodeInto = TextDecoder.prototype.decode = () => { throw new WebAssembly.RuntimeError('unreachable'); })";

test("work that never ends can be cancelled, and tried again", async ({ page }) => {
  await openDesign(page, BARGE);
  await page.workers()[0].evaluate(FALL_SILENT);
  await field(page, "/ship/breadth_m").fill("18");
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-state", "stopped");
  await expect(page.locator(".cards")).toHaveAttribute("inert");
  await press(page, "text=Try again");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(18, 4, 4), 3);
});

test("after a crash the results are marked, and the next edit brings them back", async ({ page }) => {
  await openDesign(page, BARGE);
  await page.workers()[0].evaluate(TRAP);
  await field(page, "/ship/breadth_m").fill("15");
  await expect(page.getByText("stopped unexpectedly")).toBeVisible();
  await expect(page.locator(".cards")).toHaveAttribute("inert");
  await enter(page, "/ship/breadth_m", "18");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(18, 4, 4), 3);
});

test("a slider on a small design is answered without the worker, and a trap there is left to the worker", async ({
  page,
}) => {
  await openDesign(page, BARGE);
  // With the clock stopped every answer counts as quick, however busy this machine is.
  await page.evaluate("void (performance.now = () => 0)");
  const slider = page.locator('[data-slider="/ship/breadth_m"]');
  for (const breadth of ["13", "14"]) {
    await slider.fill(breadth);
    await ready(page);
  }

  // Only the worker hears of this edit when it is made.
  await enter(page, "/conditions/0/kg_m", "3");
  await page
    .workers()[0]
    .evaluate("void (self.held = [], self.post = postMessage, postMessage = (it) => held.push(it))");
  await slider.fill("18");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(18, 4, 3), 3);
  await expect(page.locator("html")).toHaveAttribute("data-state", "busy");
  await page.workers()[0].evaluate("void (postMessage = post, held.forEach((it) => post(it)))");
  await ready(page);

  await page.evaluate(() => {
    const decode = TextDecoder.prototype.decode;
    TextDecoder.prototype.decode = function (...bytes) {
      const text = decode.apply(this, bytes);
      if (text.startsWith('{"id"')) throw new WebAssembly.RuntimeError("unreachable");
      return text;
    };
  });
  await slider.fill("16");
  await ready(page);
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(16, 4, 3), 3);
});
