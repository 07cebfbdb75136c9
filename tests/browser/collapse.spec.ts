import { readFile } from "node:fs/promises";
import { card, enter, expect, fromRoot, goTo, openDesign, picture, ready, shown, test } from "./page";

const SHIP = { length_m: 150, breadth_m: 20, depth_m: 12, draught_m: 8, block_coefficient: 0.75 };

test("a section buckles and collapses, and says when it cannot be checked", async ({ page }) => {
  const { design } = JSON.parse(await readFile(fromRoot("tests/cases/collapse.json"), "utf8")) as { design: object };
  await openDesign(page, { ...design, ship: SHIP });
  await goTo(page, "section");

  await card(page, "collapse_sequence").scrollIntoViewIfNeeded();
  await ready(page);
  expect(await shown(page, "collapse.moment")).toBe(await shown(page, "collapse.ultimate_sag"));
  await expect(card(page, "collapse_order")).toContainText("buckling");
  const collapsed = await picture(page, "collapse_sequence");
  await card(page, "collapse_sequence").locator(".focus-slider input").fill("0");
  await expect(card(page, "collapse_order")).toContainText("No member has given way");
  await expect.poll(() => picture(page, "collapse_sequence")).not.toBe(collapsed);

  await page.locator('[id="/section/plates/0/name"]').click();
  await card(page, "buckling_member").scrollIntoViewIfNeeded();
  await expect(card(page, "buckling_member")).toContainText("Plate 1, Hogging");

  await enter(page, "/section/frame_spacing_m", "");
  await goTo(page, "overview");
  await expect(card(page, "verdict")).toContainText("Buckling and collapse were not checked");
});
