import { card, enter, expect, field, goTo, openDesign, picture, press, ready, test } from "./page";

const BOX = {
  plimsoll: 1,
  ship: { length_m: 100, breadth_m: 16, depth_m: 8, draught_m: 4 },
  hull: { kind: "box" },
  conditions: [{ kg_m: 5 }],
};

test.beforeEach(async ({ page }) => {
  await openDesign(page, BOX);
  await goTo(page, "stability");
  await press(page, '[data-study="/ship/breadth_m"]');
});

test("a study draws a family of GZ curves that follows the design", async ({ page }) => {
  await enter(page, "/studies/0/from", "12");
  await expect(card(page, "study_0")).toContainText("0.000"); // GM = 2 + 12²/48 − 5
  const before = await picture(page, "study_0");
  await enter(page, "/conditions/0/kg_m", "4.25");
  await expect(card(page, "study_0")).toContainText("0.750");
  expect(await picture(page, "study_0")).not.toBe(before);
});

test("a long study can be cancelled, and the step goes on", async ({ page }) => {
  await field(page, "/studies/0/points").fill("10000");
  await page.locator(".toast.progress button").click();
  await expect(page.locator("html")).toHaveAttribute("data-state", "stopped");
  await expect(card(page, "gz_curve").locator("xpath=..")).not.toHaveAttribute("inert");
  await field(page, "/studies/0/points").fill("3");
  await ready(page);
  await expect(card(page, "study_0").locator("tbody tr")).toHaveCount(3);
});
