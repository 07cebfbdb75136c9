/** Each lesson's claims, held against what the page shows at the ends of its sliders. */
import type { Page } from "@playwright/test";
import { LESSONS } from "../../www/lessons/catalogue";
import { card, expect, field, press, ready, shown, test } from "./page";

async function begin(page: Page, id: string): Promise<void> {
  await page.click("[data-action=lessons]");
  await press(page, `[data-lesson=${id}]`);
}

async function slide(page: Page, pointer: string, value: number): Promise<void> {
  await page.locator(`[data-slider="${pointer}"]`).fill(String(value));
  await ready(page);
}

/** The figures in the lesson's own text, in their order. */
async function quoted(page: Page): Promise<number[]> {
  const texts = await page.locator(".lesson-now .number").allInnerTexts();
  return texts.map((text) => Number(text.replace("−", "-").replace(/\s/g, "")));
}

const degrees = (tangent: number) => (Math.atan(tangent) * 180) / Math.PI;

test("every lesson opens with its sliders, cards and figures, and undo brings the design back", async ({ page }) => {
  await begin(page, "breadth");
  await press(page, "[data-action=undo]");
  await expect(page.locator(".lesson")).toHaveCount(0);
  await expect(field(page, "/ship/length_m")).toHaveValue("130");
  await press(page, "[data-action=redo]");
  for (const { id, sliders, cards } of LESSONS) {
    await expect(page.locator(".inputs [data-slider]:enabled")).toHaveCount(sliders.length);
    const ids = await page.locator("[data-card]").evaluateAll((all) => all.map((it) => it.getAttribute("data-card")));
    expect(ids).toEqual(Object.keys(cards).filter((name) => !name.startsWith("front_")));
    if (id !== "steel_weight") expect((await quoted(page)).length).toBeGreaterThan(0);
    expect(await page.locator("main").innerText()).not.toMatch(/[⟦{]/);
    if (id !== "cheapest") await press(page, ".lesson-ways .primary");
  }
  await press(page, "text=Show the whole step");
  await expect(card(page, "section_bill")).toBeVisible();
});

test("a lesson outlives a reload, and travels in a link", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await begin(page, "breadth");
  await slide(page, "/ship/breadth_m", 14);
  const words = await page.locator(".lesson").innerText();
  await page.reload();
  await ready(page);
  expect(await page.locator(".lesson").innerText()).toBe(words);

  await press(page, "[data-action=copy_link]");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await begin(page, "cheapest");
  const student = await context.newPage();
  await student.goto(link);
  await expect(student.locator(".lesson")).toHaveText(words, { useInnerText: true });
});

test("the stability lessons quote what the closed forms of a box give", async ({ page }) => {
  const cases: [string, string, number, { b?: number; d?: number; t?: number; kg?: number }][] = [
    ["breadth", "/ship/breadth_m", 20, { b: 20 }],
    ["depth", "/ship/depth_m", 6, { d: 6 }],
    ["draught", "/ship/draught_m", 7, { t: 7 }],
    ["kg", "/conditions/0/kg_m", 5.7, { kg: 5.7 }],
  ];
  for (const [id, pointer, value, { b = 14, d = 8, t = 5, kg = 5 }] of cases) {
    await begin(page, id);
    const [, before = NaN] = await quoted(page);
    await slide(page, pointer, value);
    const [gm, greatest = NaN, edge] = await quoted(page);
    expect(gm).toBeCloseTo(t / 2 + b ** 2 / (12 * t) - kg, 2);
    expect(edge).toBeCloseTo(degrees((2 * (d - t)) / b), 1);
    expect(greatest > before).toBe(id === "breadth");
  }
  await begin(page, "loll");
  const bm = 14 ** 2 / 60;
  expect((await quoted(page))[1]).toBeCloseTo(degrees(Math.sqrt((2 * (5.9 - 2.5 - bm)) / bm)), 1);
  await slide(page, "/conditions/0/kg_m", 5.4);
  await expect(page.locator(".lesson-now")).not.toContainText("lolls");

  await begin(page, "slack_tanks");
  for (const fill of [0.05, 0.95]) {
    await slide(page, "/conditions/0/tanks/0/fill", fill);
    expect((await quoted(page))[1]).toBeCloseTo((0.85 * 20 * 12 ** 3) / 12 / (6000 + 612 * fill), 2);
  }
  await slide(page, "/conditions/0/tanks/0/fill", 1);
  expect(await quoted(page)).toHaveLength(1);
});

test("the strength lessons say what their sliders do", async ({ page }) => {
  await begin(page, "hogging");
  expect((await quoted(page))[0]).toBeLessThan(0);
  await slide(page, "/conditions/0/items/2/mass_t", 1400);
  expect((await quoted(page))[0]).toBeCloseTo(0, 0);
  await press(page, "button:text-is('Crest amidships')");
  expect((await quoted(page))[0]).toBeGreaterThan(1000);
  await press(page, "button:text-is('Trough amidships')");
  expect((await quoted(page))[0]).toBeLessThan(-1000);

  await begin(page, "modulus");
  const earned = [];
  for (const plate of [5, 3, 0]) {
    const [area = NaN, modulus = NaN] = await quoted(page);
    await slide(page, `/section/plates/${plate}/thickness_mm`, 22);
    earned.push(((await shown(page, "section.modulus_deck")) - modulus) / ((await shown(page, "section.area")) - area));
    await press(page, "text=Start again");
  }
  expect(earned[0]).toBeGreaterThan(5 * Math.max(...earned.slice(1)));

  await begin(page, "spacing");
  const [, close = NaN] = await quoted(page);
  await slide(page, "/panel/spacing_mm", 1000);
  expect((await quoted(page))[1]).toBeLessThan(close);
});
