import { card, enter, expect, field, goTo, openDesign, picture, press, shown, test } from "./page";

test("a type and a deadweight alone give a GZ curve and a bending moment curve", async ({ page }) => {
  await openDesign(page, { plimsoll: 1 });
  await goTo(page, "size");
  await field(page, "/ship/type").selectOption("general_cargo");
  await enter(page, "/ship/deadweight_t", "10000");
  expect(await shown(page, "lightship.mass")).toBeCloseTo(10000 / 0.7 - 10000, 0);
  await expect(card(page, "steel_table")).toContainText("Sato: not made for this type");

  await goTo(page, "stability");
  await expect(card(page, "gz_curve").locator("canvas").first()).toBeVisible();
  await expect(card(page, "moment_curve").locator("canvas").first()).toBeVisible();
  const [gm, fullLoad] = [await shown(page, "stability.gm"), await picture(page, "gz_curve")];
  expect(gm).toBeGreaterThan(0.15);

  await press(page, '[id="/conditions"] button:text("Ballast")');
  expect(await picture(page, "gz_curve")).not.toBe(fullLoad);
  await press(page, '[id="/conditions"] button:text("Full load")');
  await press(page, '[id="/conditions"] button:text("Copy into the design")');
  await expect(field(page, "/conditions/0/items/0/name")).toHaveValue("Steel");
  expect(await shown(page, "stability.gm")).toBe(gm);
});
