import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { BARGE } from "./barge";
import { drop, enter, expect, field, figure, fromRoot, goTo, openDesign, press, ready, shown, test } from "./page";

const FOOT = 0.3048;
const UNITS = ["si", "technical", "imperial"];

async function chooseUnits(page: Page, units: string): Promise<void> {
  await page.click("[data-action=settings]");
  await page.locator("[data-setting=units] button").nth(UNITS.indexOf(units)).click();
  await page.keyboard.press("Escape");
  await ready(page);
}

async function stored(page: Page): Promise<typeof BARGE> {
  const [saved] = await Promise.all([page.waitForEvent("download"), page.click("[data-action=save]")]);
  return JSON.parse(readFileSync(await saved.path(), "utf8")) as typeof BARGE;
}

test("a working gives its numbers, range and standing, and leads back to a field", async ({ page }) => {
  await openDesign(page, BARGE);
  await goTo(page, "section");
  await figure(page, "loads.wave_coefficient").click();
  const working = page.locator(".working");
  // 10.75 − 2^1.5
  await expect(working.locator(".maths").last()).toHaveText("C=10.75−(300−100100)1.5=7.92157");
  await expect(working).toContainText(/from 90 to 500 m.*IACS Unified Requirement S11.*As published/s);
  await expect(working.locator(".conversions")).toHaveCount(0);

  await chooseUnits(page, "imperial");
  if (!(await working.isVisible())) await figure(page, "loads.wave_coefficient").click();
  await expect(working.locator(".conversions")).toHaveText("L = 328.08 ft = 100 m");
  await expect(working.locator(".maths").last()).toContainText("300−100");

  await press(page, ".working .figure");
  await working.getByRole("button", { name: "Go to the field" }).click();
  await expect(page.locator("input:focus")).toHaveAttribute("id", /length_m$/);
});

test("no formula overflows a phone", async ({ page }) => {
  await drop(page, "design.json", readFileSync(fromRoot("examples/from-deadweight.json")));
  await page.setViewportSize({ width: 360, height: 740 });
  await goTo(page, "size");
  const methods = page.locator(".cards [data-figure*='/steel.']");
  await methods.first().waitFor();
  for (const opener of await methods.all()) {
    await opener.dispatchEvent("click");
    await ready(page);
    await expect(page.locator(".working h2")).toBeVisible();
    const excess = (boxes: Element[]) => Math.max(0, ...boxes.map((box) => box.scrollWidth - box.clientWidth));
    expect(await page.locator(".working .maths").evaluateAll(excess)).toBeLessThanOrEqual(1);
  }
});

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
