import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { BARGE, boxStl } from "./barge";
import { drop, enter, expect, field, openDesign, PAGE, press, ready, test, visit } from "./page";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ page }) => openDesign(page, BARGE));

async function copyLink(page: Page): Promise<string> {
  await press(page, "[data-action=copy_link]");
  return page.evaluate(() => navigator.clipboard.readText());
}

const results = (page: Page) => page.locator(".cards").innerText();

test("a copied link gives identical results in a fresh profile", async ({ page, browser }) => {
  await drop(page, "pontoon.stl", boxStl(95, 17, 7));
  await enter(page, "/conditions/0/kg_m", "4.321");
  const link = await copyLink(page);

  const profile = await browser.newContext();
  const fresh = await profile.newPage();
  await visit(fresh, link);
  await expect(field(fresh, "/conditions/0/kg_m")).toHaveValue("4.321");
  expect(await results(fresh)).toBe(await results(page));
  await profile.close();
});

test("a link takes the public address, and opens here whatever its address", async ({ page }) => {
  await press(page, "[data-action=open_link]");
  await page.getByLabel("Public address for links").fill("file:///course/plimsoll.html");
  await page.keyboard.press("Escape");
  const link = await copyLink(page);
  expect(link).toMatch(/^file:\/\/\/course\/plimsoll\.html#./);

  await enter(page, "/ship/breadth_m", "20");
  await press(page, "[data-action=open_link]");
  await page.getByLabel("Paste a link").fill(link);
  await page.keyboard.press("Enter");
  await expect(field(page, "/ship/breadth_m")).toHaveValue("12");
});

test("a link that is cut short says so, and the design is kept", async ({ page }) => {
  const link = await copyLink(page);
  await enter(page, "/ship/breadth_m", "20");
  await page.goto(PAGE + new URL(link).hash.slice(0, -10));
  await expect(page.locator(".toast.error")).toContainText("cut short");
  await expect(field(page, "/ship/breadth_m")).toHaveValue("20");
});

test("a saved file holds the design and opens again", async ({ page }) => {
  const before = await results(page);
  const [saved] = await Promise.all([page.waitForEvent("download"), page.click("[data-action=save]")]);
  expect(saved.suggestedFilename()).toBe("Test-barge.json");
  expect(JSON.parse(readFileSync(await saved.path(), "utf8"))).toEqual(BARGE);

  await enter(page, "/ship/breadth_m", "20");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("[data-action=open]")]);
  await chooser.setFiles(await saved.path());
  await expect(field(page, "/ship/breadth_m")).toHaveValue("12");
  await ready(page);
  expect(await results(page)).toBe(before);
});

test("autosave keeps even half-typed text", async ({ page }) => {
  await enter(page, "/ship/breadth_m", "1e");
  await visit(page);
  await expect(field(page, "/name")).toHaveValue("Test barge");
  await expect(field(page, "/ship/breadth_m")).toHaveValue("1e");
});
