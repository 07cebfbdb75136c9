/** A design from someone else can neither run code nor reach the network, and an exercise keeps its answers. */
import { BARGE } from "./barge";
import { card, expect, goTo, openDesign, press, saved, test } from "./page";

test("hostile names stay text in the page, in SVG and in CSV", async ({ page }) => {
  const name = `=1+1,"</text><img src=x>&`;
  const plates = BARGE.section.plates.map((plate) => ({ ...plate, name }));
  const items = [{ name, mass_t: 4000, from_x_m: 10, to_x_m: 90, vcg_m: 4 }];
  await openDesign(page, { ...BARGE, name, conditions: [{ name, items }], section: { mirror: true, plates } });
  for (const step of ["stability", "section"]) {
    await goTo(page, step);
    await expect(page.locator(".cards")).toContainText(name);
    await expect(page.locator("img")).toHaveCount(0);
  }

  // This chart names each condition in its legend.
  const exported = (format: string) => saved(page, card(page, "still_water_moments").locator(`[data-chart=${format}]`));
  const drawn = await page.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      return { strays: parsed.querySelectorAll("img, parsererror").length, text: parsed.documentElement.textContent };
    },
    await exported("svg"),
  );
  expect(drawn).toEqual({ strays: 0, text: expect.stringContaining(name) });
  expect(await exported("csv")).toContain(`,"'${name.replace('"', '""')}`);
  expect(await exported("png")).toMatch(/^.PNG/);
});

test("an exercise is neither printed nor compared", async ({ page }) => {
  await openDesign(page, BARGE);
  await press(page, "[data-action=pin]");
  await openDesign(page, { ...BARGE, exercise: { results: [{ step: "stability", figure: "upright/stability.gm" }] } });
  await expect(page.locator(".pin-bar")).toContainText("not compared during an exercise");
  await expect(page.locator('.cards [data-figure$="stability.gm"]').first()).toHaveText(/^\D*\?\D*$/);
  await press(page, "[data-action=pin]");
  await expect(page.locator(".toast.error")).toContainText("not compared during an exercise");
  await press(page, "[data-action=report]");
  await expect(page.locator(".toast.error")).toContainText("An exercise has no report");
  await expect(page.locator(".report")).toHaveCount(0);
});
