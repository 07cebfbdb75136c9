import { BARGE, boxGm } from "./barge";
import { card, enter, expect, field, figure, goTo, openDesign, picture, press, shown, test } from "./page";

test("a pinned design lies behind the current one until it is unpinned", async ({ page }) => {
  await openDesign(page, BARGE);
  const workers = page.workers().length;
  await press(page, "[data-action=pin]");
  await expect(page.locator(".pin-bar")).toContainText("Pinned: Test barge");
  await expect(page.locator(".pinned")).toHaveCount(0);

  await enter(page, "/ship/breadth_m", "10");
  await expect(page.locator(".pin-bar")).toContainText("12 m then, 10 m now");
  await goTo(page, "stability");
  const gm = figure(page, "stability.gm");
  expect(Number(await gm.locator(".pinned bdi").innerText())).toBeCloseTo(boxGm(12, 4, 4), 2);
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(10, 4, 4), 2);
  await expect(page.locator(".check.fail .label .pinned").first()).toContainText("Pass");
  await expect(card(page, "gz_curve").locator(".chart-legend")).toContainText("(pinned)");
  const both = await picture(page, "gz_curve");

  await press(page, "[data-action=return_to_pinned]");
  await expect(page.locator(".pinned")).toHaveCount(0);
  await press(page, "[data-action=undo]");
  await press(page, "[data-action=unpin]");
  await expect(page.locator(".pinned, .pin-bar")).toHaveCount(0);
  expect(await picture(page, "gz_curve")).not.toBe(both);
  await expect.poll(() => page.workers().length).toBe(workers);
  await goTo(page, "hull");
  await expect(field(page, "/ship/breadth_m")).toHaveValue("10");
});

test("a condition that the pinned design lacks is not compared with another", async ({ page }) => {
  await openDesign(page, BARGE);
  await press(page, "[data-action=pin]");
  await openDesign(page, { ...BARGE, conditions: [{ kg_m: 3 }, { name: "Deck cargo", kg_m: 4.5 }] });
  await goTo(page, "stability");
  await expect(page.locator(".pinned").first()).toBeVisible();
  await press(page, ".cards .segments :text('Deck cargo')");
  await expect(page.locator(".pin-bar")).toContainText("no such loading condition");
  await expect(page.locator(".pinned")).toHaveCount(0);
});
