import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { BARGE } from "./barge";
import { drag, ends, grip, key, survey } from "./editor";
import { card, chooseUnits, enter, expect, field, figure, goTo, openDesign, press, ready, shown, test } from "./page";

const FOOT = 0.3048;

async function saved(page: Page, button: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button.dispatchEvent("click")]);
  return readFileSync(await file.path(), "utf8");
}

const stored = async (page: Page) => JSON.parse(await saved(page, page.locator("[data-action=save]"))) as typeof BARGE;

test("units change what is shown and how typing is read, and never the design", async ({ page }) => {
  await openDesign(page, BARGE);
  await goTo(page, "section");
  // 0.19 C L² B Cb, with Cb = 1.
  const moment = 0.19 * (10.75 - 2 ** 1.5) * 100 ** 2 * 12;
  expect(await shown(page, "loads.wave_hog")).toBeCloseTo(moment, 0);
  await chooseUnits(page, "technical");
  expect(await shown(page, "loads.wave_hog")).toBeCloseTo(moment / 9.80665, 0);
  await expect(figure(page, "loads.allowed_stress")).toContainText("1785 kgf/cm²");

  await chooseUnits(page, "imperial");
  await expect(figure(page, "loads.allowed_stress")).toContainText("25.38 ksi");
  await expect(field(page, "/section/plates/0/thickness_mm")).toHaveValue("0.787402");
  await page.click("[data-paste='/section/plates']");
  await expect(page.locator("dialog label")).toContainText(/\(ft\).*\(in\)/);
  await page.keyboard.press("Escape");
  await goTo(page, "hull");
  await expect(field(page, "/ship/breadth_m")).toHaveValue("39.3701");
  await expect(field(page, "/ship/water_density_t_m3")).toHaveAttribute("placeholder", "63.989");
  for (const input of await page.locator(".inputs input.numeric:visible").all()) await input.focus();
  await field(page, "/ship/breadth_m").focus();
  for (const key of ["End", "Backspace", "1", "Tab"]) await page.keyboard.press(key);
  expect(await stored(page)).toEqual(BARGE);

  await enter(page, "/ship/breadth_m", "-1");
  await expect(page.locator('[id="/ship/breadth_m:error"]')).toContainText("ft");
  await enter(page, "/ship/breadth_m", "40");
  await page.locator('[data-slider="/ship/draught_m"]').fill("10");
  await expect(field(page, "/ship/draught_m")).toHaveValue("10");
  await goTo(page, "stability");
  expect(await shown(page, "stability.gm")).toBeCloseTo(10 / 2 + 40 ** 2 / (12 * 10) - 4 / FOOT, 3);

  await goTo(page, "section");
  await page.click("[data-paste='/section/plates']");
  await page.fill("dialog textarea", "Tank top\t0\t5\t10\t5\t0.5");
  await press(page, "dialog .primary");
  const { ship, section } = await stored(page);
  expect(ship).toEqual({ ...BARGE.ship, breadth_m: 12.192, draught_m: 3.048 });
  expect(section.plates[3]).toMatchObject({ from_m: [0, 1.524], to_m: [3.048, 1.524], thickness_mm: 12.7 });
});
