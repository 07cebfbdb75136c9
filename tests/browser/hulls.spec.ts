import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { BARGE, boxGm, boxStl } from "./barge";
import { card, drop, enter, expect, field, fromRoot, goTo, openDesign, shown, stored, test, visit } from "./page";

test("a dropped STL becomes the hull, and is still there at the next visit", async ({ page }) => {
  await openDesign(page, BARGE);
  await drop(page, "pontoon.stl", boxStl(60, 18, 7));
  await expect(field(page, "/ship/breadth_m")).toHaveAttribute("placeholder", "18");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(18, 4, 4), 3);
  await enter(page, "/conditions/0/kg_m", "5");
  await stored(page);
  await visit(page);
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(18, 4, 5), 3);
});

test("a corrupt STL is refused, and the design is kept", async ({ page }) => {
  await openDesign(page, BARGE);
  await drop(page, "broken.stl", boxStl(60, 18, 7).replace("vertex 60", "vertex sixty"));
  await expect(page.locator(".toast.error")).toContainText(/broken\.stl was not opened\. .*line/i);
  await expect(field(page, "/hull/kind")).toHaveValue("box");
  await enter(page, "/ship/draught_m", "3");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(12, 3, 4), 3);
});

test("DTMB 5415 has a GZ of 1.060 m at 40°", async ({ page }) => {
  const hull = fromRoot("../shared/hulls/dtmb5415.stl");
  test.skip(!existsSync(hull), "It needs ../shared/hulls/dtmb5415.stl.");
  await drop(page, "dtmb5415.stl", readFileSync(hull));
  await enter(page, "/conditions/0/mass_t", "8635");
  await enter(page, "/conditions/0/lcg_m", "71.67");
  await enter(page, "/conditions/0/kg_m", "7.555");
  await goTo(page, "stability");
  const row = card(page, "gz_table").locator("tr", { has: page.locator("td:first-child", { hasText: /^40(\.0+)?$/ }) });
  await expect(row.locator("td").nth(1)).toHaveText("1.060");
});

test("the autosave keeps a hull whose file has since been deleted", async ({ page }) => {
  await openDesign(page, BARGE);
  const path = test.info().outputPath("pontoon.stl");
  writeFileSync(path, boxStl(60, 18, 7));
  const chooser = page.waitForEvent("filechooser");
  await page.click("[data-action=open]");
  await (await chooser).setFiles(path);
  await expect(field(page, "/ship/breadth_m")).toHaveAttribute("placeholder", "18");
  await enter(page, "/conditions/0/kg_m", "5");
  await stored(page);
  await expect(async () => {
    const other = await page.context().newPage();
    await visit(other);
    expect(await shown(other, "stability.gm")).toBeCloseTo(boxGm(18, 4, 5), 3);
  }).toPass();
  rmSync(path);
  await visit(page);
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(18, 4, 5), 3);
});
