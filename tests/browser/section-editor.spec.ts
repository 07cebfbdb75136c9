import { readFile } from "node:fs/promises";
import { drag, ends, grip, key, row, survey } from "./editor";
import { card, enter, expect, field, goTo, openDesign, press, ready, shown, test } from "./page";

const SHIP = { length_m: 120, breadth_m: 20, depth_m: 10 };

test("a section is pasted, reshaped on its drawing and exported", async ({ page }) => {
  await openDesign(page, { plimsoll: 1, ship: SHIP, section: { mirror: true } });
  await goTo(page, "section");
  await page.click("[data-paste='/section/plates']");
  await page.fill("textarea", "=Bottom\t0\t0\t10\t0\t10\nSide\t10\t0\t10\t10\t10\nDeck\t10\t10\t0\t10\t10");
  await press(page, "dialog .primary");
  await expect(row(page, 2)).toBeVisible();
  await ready(page);
  expect(await shown(page, "section.area")).toBeCloseTo(0.6, 4);

  // Drawn on the mirror image and a little astray, an inner bottom lands level, from the centreline to the side.
  let at = await survey(page);
  await press(page, "[data-tool=draw]");
  await drag(page, at([-0.05, 2]), at([-9.85, 2.05]));
  await press(page, "[data-tool=draw]");
  expect(await ends(page, 3)).toEqual([0, 2, 10, 2]);
  await expect(row(page, 3)).toHaveAttribute("aria-current", "true");

  // The side takes its neighbours with it, and one undo brings all back.
  at = await survey(page);
  await drag(page, at([10, 7]), at([8, 7]));
  expect([await ends(page, 0), await ends(page, 3)]).toEqual([
    [0, 0, 8, 0],
    [0, 2, 8, 2],
  ]);
  expect(await shown(page, "section.area")).toBeCloseTo(0.02 * (3 * 8 + 10), 4);
  await key(page, "Control+z");
  expect(await ends(page, 3)).toEqual([0, 2, 10, 2]);

  await press(page, "[data-tool=bilge]");
  const radius = Number(await field(page, "/section/plates/4/radius_m").inputValue());
  const rounded = 0.02 * (40 - (2 - Math.PI / 2) * radius);
  expect(await shown(page, "section.area")).toBeCloseTo(rounded, 3);
  at = await survey(page, 10 - radius);
  await drag(page, at([10, 7]), at([9, 7]));
  expect(await ends(page, 4)).toEqual([9 - radius, 0, 9, radius].map((it) => expect.closeTo(it, 6)));
  await key(page, "Control+z");

  await field(page, "/section/plates/2/name").click();
  await press(page, "[data-tool=stiffeners]");
  await enter(page, "/section/plates/2/stiffeners/count", "10");
  await enter(page, "/section/plates/2/stiffeners/profile", "16a");
  expect(await shown(page, "section.area")).toBeCloseTo(rounded + 20 * 17.94e-4, 3);
  await expect(page.locator("datalist option[value=HP200x10]")).toHaveCount(1);

  // A girder hangs under the deck, and its flange goes where its web is sent.
  await press(page, "[data-tool=girder]");
  expect(await ends(page, 5)).toEqual([5, 10, 5, 9.2]);
  await grip(page, "whole").focus();
  await key(page, "Shift+ArrowLeft");
  const [[web = 0], [one = 0, , other = 0]] = [await ends(page, 5), await ends(page, 6)];
  expect(web).toBeLessThan(5);
  expect((one + other) / 2).toBeCloseTo(web, 6);
  await press(page, "[aria-label='Copy the plate']");
  await expect(row(page, 8)).toBeVisible();
  await grip(page, "0").focus();
  await key(page, "Delete");
  await expect(row(page, 8)).toHaveCount(0);

  const saved = page.waitForEvent("download");
  await card(page, "section_table").getByRole("button", { name: "Save as CSV" }).click();
  const csv = await readFile(await (await saved).path(), "utf8");
  expect(csv).toContain("\n'=Bottom,2.0,");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 800 } });

  test("plates are drawn by taps, and a grip is dragged by a finger", async ({ page }) => {
    await openDesign(page, { plimsoll: 1, ship: SHIP });
    await goTo(page, "section");
    await page.tap("[data-tool=draw]");
    const pad = page.locator(".drawing-pad");
    await pad.tap({ position: { x: 120, y: 150 } });
    await pad.tap({ position: { x: 220, y: 151 } });
    await page.tap("[data-tool=draw]");
    await ready(page);
    const [, z, , level] = await ends(page, 0);
    expect(level).toBe(z);

    const { x = 0, y = 0 } = (await grip(page, "1").boundingBox()) ?? {};
    const screen = await page.context().newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove", rise: number) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: x + 12, y: y + 12 - rise }] });
    await touch("touchStart", 0);
    await touch("touchMove", 40);
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(async () => (await ends(page, 0))[3]).toBeGreaterThan(Number(z) + 1);
    expect((await ends(page, 0))[1]).toBe(z);
  });
});
