import { BARGE } from "./barge";
import { card, enter, errorAt, expect, goTo, openDesign, picture, ready, shown, test } from "./page";

test("the Overview's verdict follows KG", async ({ page }) => {
  await openDesign(page, BARGE);
  await expect(card(page, "criteria").locator(".check.pass")).toHaveCount(6);
  await expect(card(page, "verdict")).toContainText("(wind not checked): passes every check");
  await enter(page, "/conditions/0/kg_m", "5.1");
  await expect(card(page, "verdict")).toContainText(/fails \d of 6 checks/);
  await expect(card(page, "criteria")).toContainText("fails the criteria");
  // Wall-sided: tan φ = √(−2 GM / BM).
  expect(await shown(page, "criteria.loll")).toBeCloseTo((Math.atan(Math.sqrt(0.2 / 3)) * 180) / Math.PI, 1);
});

test("openings, wind, heels and the limiting KG are worked from the Stability step", async ({ page }) => {
  await openDesign(page, BARGE);
  await goTo(page, "stability");
  const click = async (name: string) => {
    await page.getByRole("button", { name }).click();
    await ready(page);
  };
  await click("Add an opening");
  for (const [name, text] of Object.entries({ x_m: "50", y_m: "6", z_m: "7" })) {
    await enter(page, `/stability/openings/0/${name}`, text);
  }
  expect(await shown(page, "criteria.flooding")).toBeCloseTo((Math.atan(3 / 6) * 180) / Math.PI, 1);
  await expect(card(page, "criteria").locator(".check.fail")).toContainText(["30° to 40°"]);
  await page.locator("[id='/stability/openings/0'] button").last().click();

  await enter(page, "/stability/windage/area_m2", "500");
  await enter(page, "/stability/windage/lever_m", "5");
  await expect(card(page, "criteria").locator(".check")).toHaveCount(8);

  await enter(page, "/stability/heels_deg", "5, 12.5 x");
  await expect(errorAt(page, "/stability/heels_deg")).toBeVisible();
  await enter(page, "/stability/heels_deg", "5, 12.5 40");
  await expect(card(page, "gz_table").locator("tbody tr")).toHaveCount(3);

  const useful = await picture(page, "gz_curve");
  await click("−180° to 180°");
  expect(await picture(page, "gz_curve")).not.toBe(useful);
  await click("Against draught");
  await expect(card(page, "limiting_kg").locator("tbody tr")).toHaveCount(13);
});
