/** Nothing is lost: whatever befalls the page, the design can be had back. */
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { BARGE, boxGm, boxStl } from "./barge";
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
  savedDesign,
  shown,
  test,
  visit,
} from "./page";

async function reload(page: Page): Promise<void> {
  await page.reload();
  await ready(page);
}

async function recover(page: Page, name: string): Promise<void> {
  await page.click("[data-action=examples]");
  await page.click(".earlier summary");
  await press(page, `.earlier button:has-text("${name}")`);
}

/** Both have a file of one name, so a design that met the other's hull would show it in its GM. */
async function startPontoon(page: Page, name: string, breadth: number): Promise<void> {
  await openDesign(page, BARGE);
  await drop(page, "hull.stl", boxStl(100, breadth, 8));
  await enter(page, "/name", name);
}

async function expectPontoon(page: Page, name: string, breadth: number): Promise<void> {
  await goTo(page, "overview");
  await expect(field(page, "/name")).toHaveValue(name);
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(breadth, 4, 4), 3);
}

test("work survives a link, a reload and many other designs", async ({ page }) => {
  await startPontoon(page, "Coursework", 16);
  await page.goto("about:blank");
  await visit(page, PAGE + new URL(readFileSync(fromRoot("tests/frozen/1/link.txt"), "utf8")).hash);
  await expect(page.locator(".toast.done")).toContainText("Opened the link");
  await reload(page);
  for (let count = 0; count < 17; count++) await openDesign(page, { plimsoll: 1 });
  await recover(page, "Coursework");
  await expectPontoon(page, "Coursework", 16);
  expect(await page.evaluate(() => localStorage.length)).toBeLessThan(7);
});

test("two tabs keep their own designs and hulls", async ({ page, context }) => {
  await startPontoon(page, "First", 16);
  await reload(page);
  const other = await context.newPage();
  await visit(other);
  await enter(other, "/name", "Copy");
  await startPontoon(other, "Second", 18);
  await reload(other);
  await expectPontoon(other, "Second", 18);
  await other.close();
  await reload(page);
  await expectPontoon(page, "First", 16);
  await recover(page, "Second");
  await expectPontoon(page, "Second", 18);
});

test("an edit outlives a worker that dies, and a reload straight after", async ({ page }) => {
  await openDesign(page, BARGE);
  await page.workers()[0].evaluate("void setTimeout(() => close())");
  await field(page, "/ship/breadth_m").fill("16");
  await reload(page);
  await expectPontoon(page, BARGE.name, 16);
});

const FAULTS = {
  full: `for (let size = 1 << 23; size >= 1; size >>= 1) try { localStorage.setItem(size, "x".repeat(size)); } catch {}`,
  blocked: `for (const name of ["localStorage", "sessionStorage", "indexedDB"])
    Object.defineProperty(window, name, { get() { throw new DOMException("Denied", "SecurityError"); } });`,
};

for (const [fault, script] of Object.entries(FAULTS)) {
  test(`with storage ${fault} the page warns, asks before it closes, and still saves a file`, async ({ page }) => {
    await page.addInitScript(script);
    await reload(page);
    await field(page, "/name").click();
    await enter(page, "/name", "Coursework");
    await expect(page.locator(".toast.error")).toContainText("Save it as a file");
    const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
    await question.dismiss();
    expect(await savedDesign(page)).toMatchObject({ name: "Coursework" });
  });
}
