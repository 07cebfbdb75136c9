import { BARGE, boxGm } from "./barge";
import {
  card,
  enter,
  errorAt,
  expect,
  field,
  figure,
  goTo,
  openDesign,
  picture,
  press,
  ready,
  shown,
  test,
} from "./page";

const GM = "stability.gm";

test("opens on the Overview with an example drawn", async ({ page }) => {
  await expect(page.locator("[aria-current=step]")).toHaveText("Overview");
  await expect(card(page, "gz_curve").locator("canvas").first()).toBeVisible();
  await expect(page.locator(".check").first()).toBeVisible();
  await expect(page.locator(".blocks[inert]")).toHaveCount(0);
});

test.describe("with a barge open", () => {
  test.beforeEach(({ page }) => openDesign(page, BARGE));

  test("a typed breadth gives the new GM and another curve", async ({ page }) => {
    expect(await shown(page, GM)).toBeCloseTo(boxGm(12, 4, 4), 3);
    const before = await picture(page, "gz_curve");
    await page.getByLabel("Breadth B", { exact: true }).fill("15");
    await ready(page);
    expect(await shown(page, GM)).toBeCloseTo(boxGm(15, 4, 4), 2);
    expect(await picture(page, "gz_curve")).not.toBe(before);
  });

  test("a slider moves its field and the results", async ({ page }) => {
    await page.getByLabel("Slider for Breadth B").fill("18");
    await ready(page);
    await expect(field(page, "/ship/breadth_m")).toHaveValue("18");
    expect(await shown(page, GM)).toBeCloseTo(boxGm(18, 4, 4), 3);
  });

  for (const [pointer, typed, cause] of [
    ["/ship/breadth_m", "-3", /greater than zero/],
    ["/ship/breadth_m", "", /blank/],
    ["/ship/breadth_m", "wide", /“wide” is not a number/],
    ["/ship/draught_m", "9", /deck|top/],
    ["/conditions/0/mass_t", "20000", /sink/],
  ] as const) {
    test(`“${typed}” at ${pointer} is refused with its cause, and undone`, async ({ page }) => {
      await enter(page, pointer, typed);
      await field(page, pointer).blur();
      await expect(errorAt(page, pointer)).toHaveText(cause);
      await expect(field(page, pointer)).toHaveValue(typed);
      await expect(card(page, "gz_curve")).toContainText("Out of date");
      await press(page, "[data-action=undo]");
      await expect(errorAt(page, pointer)).toHaveCount(0);
      await expect(card(page, "gz_curve")).not.toContainText("Out of date");
    });
  }

  test("a run of keystrokes is one step to undo and redo", async ({ page }) => {
    const breadth = field(page, "/ship/breadth_m");
    await breadth.selectText();
    await breadth.pressSequentially("13.5");
    await page.keyboard.press("Control+z");
    await expect(breadth).toHaveValue("12");
    await page.keyboard.press("Control+Shift+z");
    await expect(breadth).toHaveValue("13.5");
  });

  test("an inherited value can be overridden and reset", async ({ page }) => {
    const mass = field(page, "/conditions/0/mass_t");
    await expect(mass).toHaveAttribute("placeholder", "4920");
    await enter(page, "/conditions/0/mass_t", "2460");
    expect(await shown(page, GM)).toBeCloseTo(boxGm(12, 2, 4), 3);
    await press(page, 'button:text-is("Reset")');
    await expect(mass).toHaveValue("");
    expect(await shown(page, GM)).toBeCloseTo(boxGm(12, 4, 4), 3);
  });

  test("a result opens to its working, which leads to its inputs", async ({ page }) => {
    await figure(page, GM).click();
    const working = page.getByRole("complementary", { name: "Working" });
    await expect(working.locator(".maths:has(math)")).toHaveCount(2);
    await working.locator(".figure", { hasText: "KG" }).click();
    await working.getByRole("button", { name: "Go to the field" }).click();
    await expect(field(page, "/conditions/0/kg_m")).toBeFocused();
  });

  test("each condition keeps its own KG", async ({ page }) => {
    await goTo(page, "stability");
    await press(page, "text=Add a condition");
    await enter(page, "/conditions/1/kg_m", "3");
    expect(await shown(page, GM)).toBeCloseTo(boxGm(12, 4, 3), 3);
    await press(page, "[aria-label='Delete this condition']");
    expect(await shown(page, GM)).toBeCloseTo(boxGm(12, 4, 4), 3);
  });

  test("the section follows its tables", async ({ page }) => {
    const NEUTRAL_AXIS = "section.neutral_axis";
    await goTo(page, "section");
    expect(await shown(page, NEUTRAL_AXIS)).toBeCloseTo(4, 3);
    // Half the section has 0.32 m² at 4 m, and gains 0.08 m² at 1 m.
    await press(page, "text=Add a member");
    await enter(page, "/section/members/0/area_m2", "0.08");
    await expect(errorAt(page, "/section/members/0/height_m")).toHaveText(/blank/);
    await enter(page, "/section/members/0/height_m", "1");
    expect(await shown(page, NEUTRAL_AXIS)).toBeCloseTo(1.36 / 0.4, 3);
    await press(page, "[id='/section/members/0'] [aria-label^=Copy]");
    expect(await shown(page, NEUTRAL_AXIS)).toBeCloseTo(1.44 / 0.48, 3);
    await press(page, "[id='/section/plates/2'] [aria-label^=Delete]");
    expect(await shown(page, NEUTRAL_AXIS)).toBeCloseTo(0.48 / 0.36, 3);
  });
});
