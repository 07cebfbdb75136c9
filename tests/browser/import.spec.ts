import { BARGE, boxGm, boxStl } from "./barge";
import { card, drop, enter, expect, field, goTo, openDesign, press, ready, shown, test } from "./page";

/** In millimetres, with the bow towards −z and y upward. It has a flat deck, a transom and a sharp keel and bow. */
const SKIFF = `v -5000 6000 0\nv 5000 6000 0\nv 0 0 0\nv -5000 6000 -30000\nv 5000 6000 -30000\nv 0 0 -30000
v 0 6000 -40000\nf 1 3 2\nf 1 2 5 7 4\nf 1 4 6 3\nf 2 3 6 5\nf 4 7 6\nf 5 6 7`;

test("a hull's unit and axes are proposed, a hole is refused, and offsets can be pasted", async ({ page }) => {
  await openDesign(page, BARGE);
  await drop(page, "skiff.obj", SKIFF);
  const preview = card(page, "hull_import");
  await expect(field(page, "/hull/scale")).toHaveValue("");
  await preview.getByRole("button", { name: "Use these settings" }).click();
  await expect(field(page, "/hull/scale")).toHaveValue("0.001");
  await expect(field(page, "/hull/forward")).toHaveValue("-z");
  await expect(field(page, "/hull/up")).toHaveValue("y");
  await ready(page);
  expect(await shown(page, "hull.enclosed_volume")).toBeCloseTo(30 * 30 + (30 * 10) / 3, 0);
  await expect(preview).not.toContainText("suggests");

  await drop(page, "holed.stl", boxStl(60, 18, 7).replace(/facet normal.*?endfacet/s, ""));
  await expect(preview).toContainText("not watertight");
  await expect(card(page, "hull_import_drawing").locator("canvas").first()).toBeVisible();

  await press(page, '[data-paste="/hull"]');
  await page.locator("dialog textarea").fill("x\t0\t7\n0\t7,8\t7,8\n60\t7,8\t7,8");
  await press(page, "dialog .primary");
  await goTo(page, "stability");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(15.6, 4, 4), 3);
});

test("a doubtful comma is explained, and a refused range waits to be put right", async ({ page }) => {
  await openDesign(page, { ...BARGE, section: { members: [{ area_m2: 1, height_m: 0 }] } });
  await goTo(page, "section");
  await enter(page, "/section/members/0/height_m", "1,200");
  await expect(page.locator(".field-reading")).toContainText(/Read as \W?1\.2\W/);

  const range = "area_m2\theight_m\n0,5\t6\n0,25\tsix";
  await field(page, "/section/members/0/height_m").evaluate((cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, range);
  await press(page, "dialog .primary");
  await expect(page.locator("dialog [role=alert]")).toContainText(/Row \W?3\W?, column \W?2/);
  await expect(page.locator("dialog textarea")).toHaveValue(range);
  await expect(field(page, "/section/members/1/height_m")).toHaveCount(0);
  await page.locator("dialog textarea").fill(range.replace("six", "3000 mm"));
  await press(page, "dialog .primary");
  await expect(field(page, "/section/members/0/height_m")).toHaveValue("1.2");
  await expect(field(page, "/section/members/2/height_m")).toHaveValue("3");
});
