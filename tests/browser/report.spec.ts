import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { seriousFindings } from "./axe";
import { BARGE, boxGm } from "./barge";
import { enter, expect, fromRoot, openDesign, press, test } from "./page";

/** Presses the button, and returns how often the page then asked to print. */
async function print(page: Page): Promise<number> {
  let prints = 0;
  const count = (message: { text(): string }) => (prints += Number(message.text() === "print"));
  page.on("console", count);
  await page.evaluate(() => void (window.print = () => console.log("print")));
  await page.emulateMedia({ media: "screen" });
  await press(page, "[data-action=report]");
  await page.emulateMedia({ media: "print" });
  page.off("console", count);
  return prints;
}

test("the report holds the whole calculation, on light A4, in either language", async ({ page }) => {
  const name = "<img src=x> & </text><i>";
  await page.emulateMedia({ colorScheme: "dark" });
  await openDesign(page, { ...BARGE, name, conditions: [{ kg_m: 4 }, { name, kg_m: 4.9 }] });
  expect(await print(page)).toBe(1);
  const report = page.locator(".report");
  const version = /^version = "(.*)"/m.exec(readFileSync(fromRoot("Cargo.toml"), "utf8"))![1];
  await expect(report.locator("h1")).toHaveText(name);
  await expect(report.locator("header")).toContainText(`Plimsoll ${version}`);
  await expect(report.locator("header")).toContainText("not approved by any classification society");
  await expect(report.locator("h2")).toContainText(["Summary", "Inputs", "Hull", "Stability", "Midship section"]);
  await expect(report.locator(".figure", { hasText: "Breadth" }).first()).toContainText("12 m");
  const gms = await report.locator('.figure[data-figure$="stability.gm"] .number').allInnerTexts();
  for (const kg of [4, 4.9]) expect(gms).toContain(boxGm(12, 4, kg).toFixed(3));
  for (const part of ["math", ".report-chart svg", ".check.pass", ".check.fail"]) {
    await expect(report.locator(part).first()).toBeVisible();
  }
  await expect(report.locator("img, i, canvas")).toHaveCount(0);
  await expect(report).not.toContainText("⟦");
  await expect(report).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.locator(".masthead")).toBeHidden();
  await expect(report.locator(".report-link")).toContainText("#p1.");
  expect(await seriousFindings(page)).toEqual([]);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12]/);
  expect(pdf).not.toContain("/Subtype /Image");

  await page.emulateMedia({ media: "screen" });
  await press(page, "[data-action=language]");
  await expect(report).toHaveCount(0);
  await print(page);
  await expect(report).toContainText("تقرير الحسابات");
  await expect(report).toHaveCSS("direction", "rtl");
  for (const part of ["math", ".report-chart svg"])
    await expect(report.locator(part).first()).toHaveCSS("direction", "ltr");
  expect(await report.evaluate((it) => it.scrollWidth - it.clientWidth)).toBeLessThan(2);
});

test("the first example's report is short, and tells the checks of its verdict from the others", async ({ page }) => {
  const judged = await page.locator(".cards .check").count();
  await print(page);
  const report = page.locator(".report");
  await expect(report.locator('[data-tally="report.checks"]')).toContainText(`${judged} of ${judged} pass`);
  await expect(report.locator('[data-tally="report.aside"]')).toContainText(/does not count.*route.*St Lawrence/s);
  await expect(report).not.toContainText(/\b(click|drag|arrow keys)\b/i);
  expect(await report.locator("nav a").allInnerTexts()).toEqual(await report.locator("h2").allInnerTexts());

  const wave = report.locator("li", { has: page.locator('[data-figure$="loads.wave_coefficient"]') });
  const [citation = "none"] = /\[\d+\]/.exec(await wave.innerText()) ?? [];
  await expect(wave.locator(".maths").last()).toContainText("300−130");
  await expect(report.locator(".report-sources li", { hasText: citation })).toContainText("Unified Requirement S11");
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)?.length).toBeLessThanOrEqual(16);
});

test("a report says when the link is too long, and when an input is wrong", async ({ page }) => {
  const items = Array.from({ length: 200 }, (_, n) => ({
    mass_t: 20 + Math.sin(n),
    lcg_m: 50 + Math.cos(n),
    vcg_m: 4,
  }));
  await openDesign(page, { ...BARGE, conditions: [{ items }] });
  await print(page);
  await expect(page.locator(".report footer")).toContainText("too long to print");

  await page.emulateMedia({ media: "screen" });
  await openDesign(page, BARGE);
  await enter(page, "/ship/breadth_m", "wide");
  await print(page);
  await expect(page.locator(".report .callout.warning").first()).toContainText("Breadth");
  await expect(page.locator('.report [data-figure$="stability.gm"]')).toHaveCount(0);
});
