import { card, enter, expect, field, goTo, openDesign, press, ready, shown, test } from "./page";

const stiffened = (from_m: number[], to_m: number[], thickness_mm: number) => ({
  from_m,
  to_m,
  thickness_mm,
  stiffeners: { count: 9, profile: "HP200x10" },
});

test("a panel is taken from the section with a click, typed over and studied", async ({ page }) => {
  const plates = [
    stiffened([0, 0], [8, 0], 16),
    stiffened([8, 0], [8, 10], 14),
    stiffened([8, 10], [0, 10], 10),
    stiffened([0, 0], [0, 10], 20),
  ];
  await openDesign(page, {
    plimsoll: 1,
    ship: { length_m: 100, breadth_m: 16, depth_m: 10, draught_m: 6, block_coefficient: 0.7 },
    section: { mirror: true, frame_spacing_m: 2.5, plates },
  });
  await goTo(page, "panel");
  await expect(card(page, "panel_source")).toContainText("Plate 3");

  // The centre bulkhead crosses the drawing's middle, which lies a little off the canvas's own.
  const drawing = card(page, "panel_source").locator("canvas").first();
  const { x, y, width, height } = (await drawing.boundingBox())!;
  for (let shift = 0; shift < 60 && !(await field(page, "/panel/section_plate").inputValue()); shift += 6) {
    await page.mouse.click(x + width / 2 + shift, y + height / 2);
    await ready(page);
  }
  await expect(field(page, "/panel/section_plate")).toHaveValue("4");
  await card(page, "panel_strength").scrollIntoViewIfNeeded();
  await ready(page);
  const taken = await shown(page, "panel.paik_lee");
  await enter(page, "/panel/span_mm", "5000");
  await expect.poll(() => shown(page, "panel.paik_lee")).toBeLessThan(taken);

  await press(page, '[data-study="/panel/web_height_mm"]');
  await expect(page.locator("[data-card^=study]").first()).toContainText("Herzog");
});
