import { readFileSync } from "node:fs";
import { BARGE } from "./barge";
import { chooseUnits, drop, expect, figure, fromRoot, goTo, openDesign, press, ready, test } from "./page";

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
  await expect(working).toContainText(/90 to 500 m.*units of their source/s);

  await press(page, ".working .figure");
  await working.getByRole("button", { name: "Go to the field" }).click();
  await expect(page.locator("input:focus")).toHaveAttribute("id", /length_m$/);
});

test("a result in a sentence opens to its working, and a total adds up its terms", async ({ page }) => {
  const quoted = page.locator("[data-card=verdict] .term").first();
  const margin = (await quoted.innerText()).replace(/\s*%/, "");
  await press(page, "[data-card=verdict] .term >> nth=0");
  await expect(page.locator(".working .number").first()).toHaveText(margin);
  await expect(page.locator(".working .maths")).toHaveCount(2);

  const members = [0.5, 0.25].map((area_m2, index) => ({ area_m2, height_m: 8 * index }));
  await openDesign(page, { plimsoll: 1, section: { mirror: false, members } });
  await goTo(page, "section");
  await press(page, ".cards [data-figure$='/section.area'] >> nth=0");
  await expect(page.locator(".working .maths").last()).toHaveText("A=0.5+0.25=0.75m²");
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
