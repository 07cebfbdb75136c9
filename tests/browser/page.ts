/** What every browser test does: open the built page from file://, work its controls and read its results. */
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const PAGE = new URL("../../dist/plimsoll.html", import.meta.url).href;

export const ready = (page: Page) => page.waitForSelector("html[data-state=ready]");

/** Waits as a user would who heeds the warning on leaving, which the page gives until its hull is in storage. */
export async function stored(page: Page): Promise<void> {
  await page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

export async function visit(page: Page, address = PAGE): Promise<void> {
  await page.goto(address);
  await ready(page);
}

/** Starts on the open page, and fails if the page throws, breaks its policy or asks for anything outside itself. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!request.url().startsWith(PAGE) && !/^(blob|data):/.test(request.url())) faults.push(request.url());
    });
    await visit(page);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export async function press(page: Page, selector: string): Promise<void> {
  await page.click(selector);
  await ready(page);
}

export const goTo = (page: Page, step: string) => press(page, `[data-step=${step}]`);

/** The control of the field at a JSON pointer, and the error under it. */
export const field = (page: Page, pointer: string) => page.locator(`[id="${pointer}"]`);
export const errorAt = (page: Page, pointer: string) => page.locator(`[id="${pointer}:error"]`);

export async function enter(page: Page, pointer: string, text: string): Promise<void> {
  await field(page, pointer).fill(text);
  await ready(page);
}

export const card = (page: Page, id: string) => page.locator(`[data-card=${id}]`);

/** The first displayed figure with this catalogue key. */
export const figure = (page: Page, key: string) => page.locator(`.cards [data-figure$="${key}"]`).first();

/** The number that a figure shows now. It does not wait, so it also tests that `ready` can be trusted. */
export async function shown(page: Page, key: string): Promise<number> {
  const text = await figure(page, key).locator(".number").innerText();
  return Number(text.replace("−", "-").replace(/\s/g, ""));
}

export const picture = (page: Page, id: string) =>
  card(page, id)
    .locator("canvas")
    .first()
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

export async function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page.evaluate(
    ([name, base64]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await ready(page);
}

export const openDesign = (page: Page, design: object) => drop(page, "design.json", JSON.stringify(design));

/** The text of the file that a button saves. */
export async function saved(page: Page, button: string | Locator): Promise<string> {
  const control = typeof button === "string" ? page.locator(button) : button;
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path(), "utf8");
}

export const savedDesign = async (page: Page) => JSON.parse(await saved(page, "[data-action=save]"));

/** Every plain value in some results, with its pointer. */
export function leaves(value: unknown, path = ""): [string, unknown][] {
  if (typeof value !== "object" || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, `${path}/${key}`));
}

const UNITS = ["si", "technical", "imperial"];

export async function chooseUnits(page: Page, units: string): Promise<void> {
  await page.click("[data-action=settings]");
  await page.locator("[data-setting=units] button").nth(UNITS.indexOf(units)).click();
  await page.keyboard.press("Escape");
  await ready(page);
}
