import { BARGE, boxGm } from "./barge";
import { enter, expect, field, openDesign, press, shown, test } from "./page";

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
