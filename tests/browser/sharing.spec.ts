import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import jsQR from "jsqr";
import { BARGE, boxStl } from "./barge";
import {
  drop,
  enter,
  expect,
  field,
  fromRoot,
  goTo,
  openDesign,
  PAGE,
  press,
  ready,
  stored,
  test,
  visit,
} from "./page";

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
  await press(page, "[data-action=share]");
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

const currentStep = (page: Page) => page.locator("[data-step][aria-current]");

test("a link restores the step and the view, even after mail has wrapped and encoded it", async ({ page }) => {
  await openDesign(page, { ...BARGE, conditions: [{ kg_m: 4 }, { name: "High cargo", kg_m: 4.5 }] });
  await goTo(page, "stability");
  await press(page, ".cards .segments button:has-text('High cargo')");
  const [link, sent] = [await copyLink(page), await results(page)];
  const wrapped = `See ${link.replace(/.{60}/g, "$&\n> ")}. Thanks!`;

  for (const mangled of [wrapped, encodeURIComponent(link), `${link}.`]) {
    await openDesign(page, BARGE);
    await goTo(page, "hull");
    await press(page, "[data-action=open_link]");
    await page.getByLabel("Paste a link").fill(mangled);
    await press(page, "dialog [type=submit]");
    await expect(currentStep(page)).toHaveAttribute("data-step", "stability");
    expect(await results(page)).toBe(sent);
  }
});

test("every example's link is short", async ({ page }) => {
  await goTo(page, "size");
  for (const name of readdirSync(fromRoot("examples")).filter((name) => name.endsWith(".json"))) {
    await drop(page, name, readFileSync(fromRoot(`examples/${name}`)));
    await expect(page.locator(".toast.done")).toContainText(name);
    expect((await copyLink(page)).length, name).toBeLessThan(2000);
  }
});

test("the QR code fills the screen, and scans as the link", async ({ page }) => {
  const link = await copyLink(page);
  await press(page, "[data-action=share]");
  await press(page, "[data-action=enlarge_qr]");
  const png = await page.locator(".qr-code").screenshot();
  const { width, height, greys } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const greens = context.getImageData(0, 0, width, height).data.filter((_, index) => index % 4 === 1);
    return { width, height, greys: greens.join() };
  }, png.toString("base64"));
  const pixels = Uint8ClampedArray.from(greys.split(",").flatMap((grey) => [+grey, +grey, +grey, 255]));
  expect(height).toBeGreaterThan(800);
  expect(jsQR(pixels, width, height)?.data).toBe(link);
});

async function savePage(page: Page, path: string): Promise<string> {
  const [saved] = await Promise.all([page.waitForEvent("download"), page.click("[data-action=save_page]")]);
  await saved.saveAs(path);
  return pathToFileURL(path).href;
}

test("a design too long for a link is saved as a page, which opens and saves again", async ({
  page,
  context,
}, info) => {
  test.slow();
  const name = `</script><!--<script>document.title="x"</script><img src=x> $& سفينة`;
  const noise = Array.from({ length: 400 }, (_, index) => Math.sin(index)).join("_");
  await drop(page, "<b>.stl", boxStl(95, 17, 7).replace("solid box", `solid ${noise}`));
  await goTo(page, "overview");
  await enter(page, "/name", name);
  await goTo(page, "stability");
  const before = await results(page);
  await press(page, "[data-action=copy_link]");
  await expect(page.locator("dialog")).toContainText("Save as a page instead");
  const first = await savePage(page, info.outputPath("first.html"));
  await openDesign(page, BARGE);
  await visit(page);

  const copy = await context.newPage();
  await visit(copy, first);
  expect(await results(copy)).toBe(before);
  await goTo(copy, "overview");
  await expect(field(copy, "/name")).toHaveValue(name);
  await expect(copy.locator("img")).toHaveCount(0);
  await enter(copy, "/name", "Second");
  await stored(copy);
  await copy.reload();
  await ready(copy);
  await goTo(copy, "overview");
  await expect(field(copy, "/name")).toHaveValue("Second");
  await press(copy, "[data-action=share]");
  const second = await savePage(copy, info.outputPath("second.html"));
  await visit(copy, second);
  await expect(field(copy, "/name")).toHaveValue("Second");
  await goTo(copy, "stability");
  expect(await results(copy)).toBe(before);

  // The first page still opens as it was saved, and the edit made in it is not lost.
  await visit(copy, first);
  await goTo(copy, "overview");
  await expect(field(copy, "/name")).toHaveValue(name);
  await press(copy, "[data-action=undo]");
  await expect(field(copy, "/name")).toHaveValue("Second");

  await visit(page);
  await expect(field(page, "/name")).toHaveValue("Test barge");
  await drop(page, "first.html", readFileSync(info.outputPath("first.html")));
  expect(await results(page)).toBe(before);
});
