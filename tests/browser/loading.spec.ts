import { BARGE, boxGm } from "./barge";
import { card, enter, errorAt, expect, goTo, openDesign, picture, press, shown, test } from "./page";

test.beforeEach(async ({ page }) => {
  await openDesign(page, BARGE);
  await goTo(page, "stability");
});

test("a condition becomes a table, and a slack tank costs GM", async ({ page }) => {
  await press(page, "button:text('Items and tanks')");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(12, 4, 4), 3);
  await press(page, "button:has-text('Add a tank')");
  for (const [face, value] of [45, 55, -3, 3, 3, 7].entries()) {
    await enter(page, `/conditions/0/tanks/0/box_m/${face}`, String(value));
  }
  await enter(page, "/conditions/0/items/0/mass_t", "4797"); // With 123 t in the tank, the draught stays 4 m.
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(12, 4, 4) - 180 / 4800, 2);
  await expect(card(page, "weight_table")).toContainText("184.5");
  await enter(page, "/conditions/0/items/0/to_x_m", "140");
  await expect(errorAt(page, "/conditions/0/items/0/to_x_m")).toContainText("outside the hull");
});

test("the approximate curves follow the sheer volume, and cross curves come on request", async ({ page }) => {
  const before = await picture(page, "approximate");
  await enter(page, "/stability/approximate/sheer_volume_m3", "480");
  expect(await picture(page, "approximate")).not.toBe(before);
  await card(page, "cross_curves").getByRole("button", { name: "Compute" }).click();
  await expect(card(page, "cross_curves").locator("canvas").first()).toBeVisible();
});
