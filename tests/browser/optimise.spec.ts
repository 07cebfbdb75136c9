import type { Page } from "@playwright/test";
import { card, enter, expect, field, goTo, press, ready, shown, test } from "./page";

const START = ".search > button";
const searchIs = (page: Page, state: string) =>
  expect(page.locator(".search")).toHaveAttribute("data-search", state, { timeout: 100_000 });

/** The page itself presses Cancel at the first design, since a quick search would end before the test could. */
function cancelAtFirstDesign(bar: HTMLElement) {
  const observer = new MutationObserver(() => {
    if (bar.dataset.designs === "0") return;
    observer.disconnect();
    bar.querySelector("button")?.click();
  });
  observer.observe(bar, { attributes: true });
}

test.slow();

test("a search is cancelled, and a design from it adopted and undone", async ({ page }) => {
  await goTo(page, "optimise");
  await page.locator(".search").evaluate(cancelAtFirstDesign);
  await page.click(START);
  await searchIs(page, "cancelled");
  await press(page, "[data-end=cheapest]");
  await expect(card(page, "front")).toContainText("cancelled");
  await expect(card(page, "front_binding").locator(".check.pass")).toHaveCount(6);
  const saved = await shown(page, "front.weight_saved");
  const table = await card(page, "front_scantlings").innerText();

  await card(page, "front_saving").getByRole("button", { name: "Adopt" }).click();
  await expect(card(page, "front_saving")).toContainText("This is the current design");
  await ready(page);
  await expect(card(page, "front").locator("canvas")).toBeVisible();
  expect(await card(page, "front_scantlings").innerText()).not.toBe(table);

  await page.keyboard.press("Control+z");
  await ready(page);
  expect(await shown(page, "front.weight_saved")).toBe(saved);
  expect(await card(page, "front_scantlings").innerText()).toBe(table);

  await enter(page, "/optimise/seed", "2");
  await expect(card(page, "front")).toContainText("inputs have changed");
  await expect(card(page, "front").locator("canvas")).toHaveCount(0);
  await expect(card(page, "front_saving")).toHaveCount(0);
});

test("a front settles within its bounds, or names the check that blocks it", async ({ page }) => {
  await goTo(page, "optimise");
  await enter(page, "/optimise/profiles", "HP220x10 HP260x12");
  await field(page, "/section/plates/0/locked").check();
  await page.click(START);
  await searchIs(page, "settled");
  await ready(page);
  const lightest = await shown(page, "front.weight_saved");
  await card(page, "front").locator("canvas").press("End");
  await ready(page);
  expect(await shown(page, "front.weight_saved")).toBeLessThan(lightest);
  await expect(card(page, "front_scantlings").locator("tbody tr").first()).toHaveText(/13\.00\s*13\.00/);

  await enter(page, "/optimise/greatest_thickness_mm", "8");
  await page.click(START);
  await searchIs(page, "settled");
  await expect(card(page, "front")).toContainText(/No design .* a margin of −\d/);
  await press(page, "[data-card=front] .term >> nth=0");
  await expect(page.locator(".working")).toContainText("Source");
});
