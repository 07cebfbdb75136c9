import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { LESSONS } from "../../www/lessons/catalogue";
import { BARGE, boxGm } from "./barge";
import { drag, ends, grip, key, survey } from "./editor";
import { card, chooseUnits, enter, expect, field, figure, goTo, openDesign, press, ready, shown, test } from "./page";

const FOOT = 0.3048;

async function saved(page: Page, button: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button.dispatchEvent("click")]);
  return readFileSync(await file.path(), "utf8");
}

const stored = async (page: Page) => JSON.parse(await saved(page, page.locator("[data-action=save]"))) as typeof BARGE;

test("units change what is shown and how typing is read, and never the design", async ({ page }) => {
  await openDesign(page, BARGE);
  await goTo(page, "section");
  // 0.19 C L² B Cb, with Cb = 1.
  const moment = 0.19 * (10.75 - 2 ** 1.5) * 100 ** 2 * 12;
  expect(await shown(page, "loads.wave_hog")).toBeCloseTo(moment, 0);
  await chooseUnits(page, "technical");
  expect(await shown(page, "loads.wave_hog")).toBeCloseTo(moment / 9.80665, 0);
  await expect(figure(page, "loads.allowed_stress")).toContainText("1785 kgf/cm²");

  await chooseUnits(page, "imperial");
  await expect(figure(page, "loads.allowed_stress")).toContainText("25.38 ksi");
  await expect(field(page, "/section/plates/0/thickness_mm")).toHaveValue("0.787402");
  await expect(page.locator(".inputs")).toContainText("its size in millimetres");
  await page.click("[data-paste='/section/plates']");
  await expect(page.locator("dialog label")).toContainText(/\(ft\).*\(in\)/);
  await page.keyboard.press("Escape");
  await goTo(page, "hull");
  await expect(field(page, "/ship/breadth_m")).toHaveValue("39.3701");
  await expect(field(page, "/ship/water_density_t_m3")).toHaveAttribute("placeholder", "63.989");
  for (const input of await page.locator(".inputs input.numeric:visible").all()) await input.focus();
  await field(page, "/ship/breadth_m").focus();
  for (const key of ["End", "Backspace", "1", "Tab"]) await page.keyboard.press(key);
  expect(await stored(page)).toEqual(BARGE);

  await enter(page, "/ship/breadth_m", "-1");
  await expect(page.locator('[id="/ship/breadth_m:error"]')).toContainText("ft");
  await enter(page, "/ship/breadth_m", "40");
  await page.locator('[data-slider="/ship/draught_m"]').fill("10");
  await expect(field(page, "/ship/draught_m")).toHaveValue("10");
  await goTo(page, "stability");
  expect(await shown(page, "stability.gm")).toBeCloseTo(10 / 2 + 40 ** 2 / (12 * 10) - 4 / FOOT, 3);

  await goTo(page, "section");
  await page.click("[data-paste='/section/plates']");
  await page.fill("dialog textarea", "Tank top\t0\t5\t10\t5\t0.5");
  await press(page, "dialog .primary");
  // 19.685 ft is how the side at 6 m is shown, and is 0.012 mm short of it.
  await enter(page, "/section/plates/3/from_m/0", "19.685");
  const { ship, section } = await stored(page);
  expect(ship).toEqual({ ...BARGE.ship, breadth_m: 12.192, draught_m: 3.048 });
  expect(section.plates[3]).toMatchObject({ from_m: [6, 1.524], to_m: [3.048, 1.524], thickness_mm: 12.7 });
});

/** A box barge of 300 × 40 × 25 ft at a draught of 10 ft, with G at 12 ft and plates of half an inch. */
const IN_FEET = {
  ...BARGE,
  ship: { length_m: 91.44, breadth_m: 12.192, depth_m: 7.62, draught_m: 3.048 },
  conditions: [{ kg_m: 3.6576 }],
  section: {
    mirror: true,
    plates: [
      { from_m: [0, 0], to_m: [6.096, 0], thickness_mm: 12.7 },
      { from_m: [6.096, 0], to_m: [6.096, 7.62], thickness_mm: 12.7 },
      { from_m: [6.096, 7.62], to_m: [0, 7.62], thickness_mm: 12.7 },
    ],
  },
};

const numbersIn = (text: string) => (text.match(/\d+(\.\d+)?/g) ?? []).map(Number);

test.describe("in feet", () => {
  test.beforeEach(async ({ page }) => {
    await openDesign(page, IN_FEET);
    await chooseUnits(page, "imperial");
  });

  test("the editor drags, snaps and rounds in feet, and exports them", async ({ page }) => {
    await goTo(page, "section");
    const csv = await saved(page, card(page, "section_table").getByRole("button", { name: "Save as CSV" }));
    const [heads = "", , side = ""] = csv.split("\n");
    expect(heads).toMatch(/ft².*ft⁴/);
    // Two sides, each 25 ft by 1/24 ft, with their centre at half that height.
    const sides = [2, 50 / 24, 12.5].map((it) => expect.closeTo(it, 5));
    expect(side.split(",").slice(1, 4).map(Number)).toEqual(sides);

    const at = await survey(page, 20);
    await drag(page, at([20, 18]), at([16.03, 18]));
    expect(await ends(page, 1)).toEqual([16, 0, 16, 25]);
    expect((await stored(page)).section.plates[1].from_m).toEqual([4.8768, 0]);
    expect(await shown(page, "section.area")).toBeCloseTo((2 * (16 + 25 + 16)) / 24, 3);
    await expect(grip(page, "1")).toHaveAttribute("aria-label", /16, 25 ft$/);
    await grip(page, "whole").focus();
    await key(page, "Shift+ArrowLeft");
    expect([15, 14, 11]).toContain((await ends(page, 1))[0]);
    await key(page, "Control+z");

    // A girder is a twelfth of the depth, to a tenth of a foot.
    await field(page, "/section/plates/2/name").click();
    await press(page, "[data-tool=girder]");
    expect(await ends(page, 3)).toEqual([8, 25, 8, 22.9]);
  });

  test("a chart reads out and exports feet, and a study sweeps them", async ({ page }) => {
    await goTo(page, "stability");
    const wallSided = (degrees: number) => {
      const heel = (degrees * Math.PI) / 180;
      return Math.sin(heel) * (boxGm(40, 10, 12) + (40 ** 2 / 240) * Math.tan(heel) ** 2);
    };
    const curve = card(page, "gz_curve");
    const csv = await saved(page, curve.locator("[data-chart=csv]"));
    expect(csv).toContain("(ft)");
    expect(numbersIn(/^(.*,)?20(\.0)?,.*/m.exec(csv)?.[0] ?? "")).toContainEqual(expect.closeTo(wallSided(20), 3));
    await curve.locator("canvas").hover({ position: { x: 150, y: 150 } });
    await expect(curve.locator(".chart-readout b").first()).toContainText("ft");
    const [heel = 0, arm] = numbersIn(await curve.locator(".chart-readout").innerText());
    expect(heel).toBeGreaterThan(5);
    expect(arm).toBeCloseTo(wallSided(heel), 2);

    await press(page, '[data-study="/ship/breadth_m"]');
    await enter(page, "/studies/0/from", "36");
    await enter(page, "/studies/0/to", "48");
    const rows = await card(page, "study_0").locator("tbody tr").allInnerTexts();
    const swept = [36, 39, 42, 45, 48].map((breadth) => [breadth, expect.closeTo(boxGm(breadth, 10, 12), 2)]);
    expect(rows.map((row) => numbersIn(row).slice(0, 2))).toEqual(swept);
    expect(await stored(page)).toMatchObject({ ship: IN_FEET.ship, studies: [{ from: 10.9728, to: 14.6304 }] });
  });

  test("pasted offsets are in feet if they say so, and a lesson's slider reaches its end", async ({ page }) => {
    await goTo(page, "hull");
    await field(page, "/hull/kind").selectOption("offsets");
    await page.click("[data-paste='/hull']");
    await expect(page.locator("dialog label")).toContainText("“Offsets in ft”");
    const points = [0, 200].flatMap((x) => [`${x}\t0\t0`, `${x}\t15\t0`, `${x}\t15\t20`]);
    await page.fill("dialog textarea", ["Offsets in ft", "x\ty\tz", ...points].join("\n"));
    await press(page, "dialog .primary");
    await expect(card(page, "hull_size")).toContainText(/200\.00 ft.*30\.000 ft.*20\.000 ft/s);

    const [{ pointer, span }] = LESSONS[0].sliders;
    await page.click("[data-action=lessons]");
    await press(page, `[data-lesson=${LESSONS[0].id}]`);
    await page.locator(`[data-slider="${pointer}"]`).press("End");
    await ready(page);
    expect(Number(await field(page, pointer).inputValue())).toBeCloseTo(span.max / FOOT, 3);
  });
});
