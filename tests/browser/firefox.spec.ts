/**
 * The main flow in Firefox, on a copy of the page that is alone in its folder. Playwright cannot drive an unpatched
 * extended-support release, so Puppeteer does. The helpers from page.ts use only what the two have in common.
 */
import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/lib/browsers.js";
import { BARGE, boxGm, boxStl } from "./barge";
import { drop, expect, fromRoot, goTo, openDesign, press, ready, stored, visit } from "./page";

const test = base.extend({
  page: async ({ viewport }, use, info) => {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: firefoxPath,
      defaultViewport: viewport,
      extraPrefsFirefox: { "browser.download.dir": info.outputPath(), "browser.download.folderList": 2 },
    });
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(error));
    mkdirSync(info.outputPath("مقرر 1"));
    const copy = info.outputPath("مقرر 1", "ship design.html");
    copyFileSync(fromRoot("dist/plimsoll.html"), copy);
    await visit(page, pathToFileURL(copy).href);
    await use(page);
    await browser.close();
    expect(faults).toEqual([]);
  },
});

test("in Firefox a ship is sized, floated, checked, optimised, reported and shared", async ({ page }, info) => {
  test.slow();
  const text = (selector: string) => page.$eval(selector, (element) => element.textContent);
  const shown = async (key: string) => Number(await text(`.cards [data-figure$="${key}"] .number`));
  const curve = () => page.$eval("[data-card=gz_curve] canvas", (canvas: HTMLCanvasElement) => canvas.toDataURL());
  const enter = async (pointer: string, typed: string) => {
    await page.$eval(`[id="${pointer}"]`, (input: HTMLInputElement) => (input.focus(), input.select()));
    await page.keyboard.type(typed);
    await ready(page);
  };

  await test.step("every step of the example has its results", async () => {
    for (const step of ["size", "hull", "stability", "section", "panel", "optimise"]) {
      await goTo(page, step);
      expect(await text(".cards .number"), step).toMatch(/\d/);
      expect(await page.$(".blocks[inert], .field-error"), step).toBeNull();
    }
  });

  await test.step("the search finds a lighter section", async () => {
    await enter("/optimise/profiles", "HP220x10 HP260x12");
    await page.click(".search > button");
    await page.waitForSelector("[data-search=settled]", { timeout: 100_000 });
    await ready(page);
    expect(await shown("front.weight_saved")).toBeGreaterThan(0);
  });

  await test.step("dimensions follow from a deadweight", async () => {
    await goTo(page, "overview");
    await press(page, "button::-p-text(Start afresh)");
    expect(await text(".cards")).toContain("121.9");
  });

  await test.step("a typed breadth moves GM and the curve, and GM shows its working", async () => {
    await openDesign(page, BARGE);
    await goTo(page, "overview");
    const before = await curve();
    await enter("/ship/breadth_m", "15,5");
    expect(await shown("stability.gm")).toBeCloseTo(boxGm(15.5, 4, 4), 3);
    expect(await curve()).not.toBe(before);
    await press(page, '.cards [data-figure$="stability.gm"]');
    expect(await text(".working .maths")).toMatch(/GM.*KB.*BM.*KG/);
    await page.keyboard.press("Escape");
  });

  await test.step("an imported hull outlives a reload", async () => {
    await drop(page, "pontoon.stl", boxStl(100, 17, 8));
    await stored(page);
    await page.reload();
    await ready(page);
    await goTo(page, "stability");
    expect(await shown("stability.gm")).toBeCloseTo(boxGm(17, 4, 4), 3);
  });

  await test.step("the report is laid out in Arabic", async () => {
    await page.evaluate("void (window.print = () => {})");
    await press(page, "[data-action=language]");
    await press(page, "[data-action=report]");
    expect(await text(".report")).toContain("تقرير الحسابات");
    expect(await text(".report")).toContain(boxGm(17, 4, 4).toFixed(3));
    await press(page, "[data-action=language]");
  });

  await test.step("a saved file, and a link with its view, open again", async () => {
    await press(page, "[data-action=share]");
    const link = await page.$eval("dialog input[readonly]", (input: HTMLInputElement) => input.value);
    await page.keyboard.press("Escape");
    await press(page, "[data-action=save]");
    const file = info.outputPath("Test-barge.json");
    await expect.poll(() => existsSync(file) && readFileSync(file, "utf8")).toMatch(/}\n$/);

    await openDesign(page, BARGE);
    await drop(page, "saved.json", readFileSync(file));
    expect(await shown("stability.gm")).toBeCloseTo(boxGm(17, 4, 4), 3);

    await openDesign(page, BARGE);
    await page.goto("about:blank");
    await visit(page, link);
    expect(await text("[data-step][aria-current]")).toBe("Stability");
    expect(await shown("stability.gm")).toBeCloseTo(boxGm(17, 4, 4), 3);
  });
});
