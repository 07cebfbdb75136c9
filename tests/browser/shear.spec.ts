import { card, enter, expect, goTo, openDesign, picture, ready, shown, test } from "./page";

const wall = (name: string, from_m: number[], to_m: number[], thickness_mm: number) => ({
  name,
  from_m,
  to_m,
  thickness_mm,
});
const BOTTOM = wall("Bottom", [0, 0], [10, 0], 20);
const DECK = wall("Deck", [10, 10], [0, 10], 20);
const design = (...plates: object[]) => ({
  plimsoll: 1,
  ship: { length_m: 120, breadth_m: 20, depth_m: 10, draught_m: 6, block_coefficient: 0.7 },
  loads: { still_shear_kn: 4000, wave_shear_kn: 6000 },
  section: { mirror: true, plates },
});
/** Of the box, in m⁴. */
const INERTIA = 20 + 20 / 12;

test("shear follows the force and the plate that is clicked, and says when it has no path", async ({ page }) => {
  await openDesign(page, design(BOTTOM, wall("Side", [10, 0], [10, 10], 10), DECK));
  await goTo(page, "section");
  const [map, figures] = [card(page, "shear_flow"), card(page, "shear_figures")];
  await map.scrollIntoViewIfNeeded();
  await expect(figures).toContainText("Least margin: Side");
  expect(await shown(page, "shear_figures/shear.stress")).toBeCloseTo((10 * 1.125) / (INERTIA * 0.01), 1);

  const before = await picture(page, "shear_flow");
  await enter(page, "/loads/still_shear_kn", "24000");
  await map.scrollIntoViewIfNeeded();
  await expect(figures).toContainText("overstressed in shear");
  await expect.poll(() => picture(page, "shear_flow")).not.toBe(before);

  // The deck is the first plate that a click meets on the way down.
  const canvas = map.locator("canvas").first();
  const { width, height } = (await canvas.boundingBox()) ?? { width: 0, height: 0 };
  for (let y = 4; y < height / 2 && !(await figures.innerText()).includes("Deck"); y += 10) {
    await canvas.click({ position: { x: 0.4 * width, y } });
    await ready(page);
  }
  expect(await shown(page, "shear_figures/shear.stress")).toBeCloseTo(30 / (INERTIA * 0.02), 1);

  await openDesign(page, design(BOTTOM, DECK));
  await goTo(page, "section");
  await map.scrollIntoViewIfNeeded();
  await expect(map).toContainText("Add a side or a longitudinal bulkhead");
});
