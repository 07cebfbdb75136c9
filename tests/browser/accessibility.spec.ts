import { seriousFindings } from "./axe";
import { enter, expect, goTo, picture, press, ready, test, visit } from "./page";

for (const [locale, colorScheme] of [
  ["en-GB", "light"],
  ["ar-SY", "dark"],
] as const) {
  test.describe(`${locale}, ${colorScheme}`, () => {
    test.use({ locale, colorScheme });

    test("axe finds nothing serious on any step, in the working or in the settings", async ({ page }) => {
      test.slow();
      for (const button of await page.locator("[data-step]").all()) {
        const step = (await button.getAttribute("data-step")) ?? "";
        await goTo(page, step);
        if (step === "overview") await press(page, ".cards [data-figure]");
        expect.soft(await seriousFindings(page), step).toEqual([]);
      }
      await press(page, "[data-action=settings]");
      expect(await seriousFindings(page)).toEqual([]);
    });

    test("axe finds nothing serious in a lesson, a comparison, an exercise or a dialog", async ({ page }) => {
      const examine = async (within: string) => expect.soft(await seriousFindings(page, within), within).toEqual([]);
      for (const dialog of ["examples", "open_link", "share", "lessons"]) {
        await press(page, `[data-action=${dialog}]`);
        if (dialog === "share") await expect(page.locator(".qr-code")).toBeVisible();
        await examine("dialog");
        if (dialog !== "lessons") await page.keyboard.press("Escape");
      }
      await press(page, "[data-lesson=breadth]");
      await press(page, "[data-action=pin]");
      await enter(page, "/ship/breadth_m", "15");
      await expect(page.locator(".pinned").first()).toBeVisible();
      await examine("#app");

      await press(page, "[data-action=lessons]");
      await press(page, "[data-action=exercise]");
      await press(page, '.cards [data-figure="characteristics/stability.gm"]');
      await examine(".exercise-editor, [data-card=exercise]");
      await press(page, ".exercise-editor .primary + .button");
      await examine("[data-card=exercise]");
      await page.fill(".question input", "9");
      await press(page, ".question .primary");
      await expect(page.locator(".working .maths").first()).toBeVisible();
      await examine("[data-card=exercise], .working");
    });
  });
}

test("the theme and projector type reach the page and its charts, and are remembered", async ({ page }) => {
  const choose = (name: string, label: string) => press(page, `[data-setting=${name}] button:has-text("${label}")`);
  const body = page.locator("body");
  await goTo(page, "stability");
  const id = (await page.locator("[data-card]:has(.chart)").first().getAttribute("data-card")) ?? "";
  const light = await picture(page, id);

  await press(page, "[data-action=settings]");
  await choose("theme", "Dark");
  await expect(body).toHaveCSS("background-color", "rgb(12, 20, 27)");
  await expect.poll(() => picture(page, id)).not.toBe(light);

  await choose("theme", "Automatic");
  await expect(body).toHaveCSS("background-color", "rgb(241, 240, 235)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(body).toHaveCSS("background-color", "rgb(12, 20, 27)");

  await choose("theme", "Light");
  await choose("type", "projector");
  await expect(page.locator(".chart").first()).toHaveCSS("--chart-scale", "1.4");
  await visit(page);
  await expect(body).toHaveCSS("background-color", "rgb(241, 240, 235)");
  await expect(body).toHaveCSS("font-size", "17.5px");
});

/** Presses Tab until the control has the focus, which must then be visible. */
async function tabTo(page: Page, selector: string, key = "Tab"): Promise<void> {
  const focused = page.locator(`${selector}:focus`);
  for (let presses = 0; presses < 60 && (await focused.count()) === 0; presses++) await page.keyboard.press(key);
  await expect(focused).toBeInViewport();
  await expect(focused).toHaveCSS("outline-style", "solid");
}

test("the keyboard alone changes a value and opens a result's working", async ({ page }) => {
  await tabTo(page, ".skip");
  await page.keyboard.press("Enter");
  await expect(page.locator(".inputs")).toBeFocused();

  const displacement = page.locator(".readouts .figure", { hasText: "Displacement" }).first().locator(".number");
  const before = await displacement.innerText();
  await tabTo(page, ".inputs [type=range]");
  await page.keyboard.press("PageUp");
  await ready(page);
  await expect(displacement).not.toHaveText(before);

  await tabTo(page, "[data-step=hull]", "Shift+Tab");
  await page.keyboard.press("Enter");
  await ready(page);
  await expect(page.locator("[data-step=hull]")).toHaveAttribute("aria-current", "step");

  await tabTo(page, ".skip", "Shift+Tab");
  await page.keyboard.press("Enter");
  await tabTo(page, ".cards [data-figure]");
  await page.keyboard.press("Enter");
  await expect(page.locator(".working")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(page.locator(".cards [data-figure]:focus")).toBeVisible();
});

test("on a phone the tools are in a menu, which gets the focus back", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(page.locator("[data-action=settings]")).toBeHidden();
  await press(page, "[data-action=menu]");
  await press(page, "[data-action=settings]");
  await expect(page.locator("[data-setting=units]")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-action=menu]")).toBeFocused();
  await expect(page.locator("[data-action=settings]")).toBeHidden();
});
