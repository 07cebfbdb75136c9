import { readFileSync } from "node:fs";
import { card, drop, enter, errorAt, expect, field, goTo, picture, ready, shown, test } from "./page";

const VOLUME = "hydrostatics.volume";
const BLOCK_M3 = 130 * 18 * 8;

test("the example's hull follows its coefficients, and exports", async ({ page }) => {
  await expect(page.locator(".check.pass").first()).toBeVisible();
  await expect(page.locator(".check.fail")).toHaveCount(0);
  await expect(field(page, "/ship/waterplane_coefficient")).toHaveAttribute("placeholder", /^0\.833/);
  await enter(page, "/ship/block_coefficient", "0.6");
  await goTo(page, "hull");
  expect(await shown(page, VOLUME)).toBeCloseTo(0.6 * BLOCK_M3, 0);

  const side = await picture(page, "hull_model");
  await card(page, "hull_model").locator("canvas").press("ArrowLeft");
  await expect.poll(() => picture(page, "hull_model")).not.toBe(side);

  await enter(page, "/ship/waterplane_coefficient", "0.55");
  await expect(errorAt(page, "/ship/waterplane_coefficient")).toContainText("must exceed the block coefficient");
  await enter(page, "/ship/waterplane_coefficient", "0.75");
  await enter(page, "/hull/lcb_percent", "-2");
  expect(await shown(page, "hydrostatics.lcb")).toBeCloseTo(0.48 * 130, 2);
  await enter(page, "/hydrostatics/draughts_m", "2 4 8");
  await expect(card(page, "hydrostatic_table").locator("tbody tr")).toHaveCount(3);

  const [saved] = await Promise.all([page.waitForEvent("download"), page.click("text=Save as STL")]);
  await field(page, "/hull/kind").selectOption("box");
  await ready(page);
  expect(await shown(page, VOLUME)).toBeCloseTo(BLOCK_M3, 0);
  await expect(field(page, "/ship/block_coefficient")).toHaveCount(0);
  await drop(page, "hull.stl", readFileSync(await saved.path()));
  expect(await shown(page, VOLUME)).toBeCloseTo(0.6 * BLOCK_M3, 0);
});
