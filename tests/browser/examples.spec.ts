import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { enter, expect, field, fromRoot, goTo, leaves, press, ready, savedDesign, test } from "./page";

const switchLanguage = (page: Page) => press(page, "[data-action=language]");

test("the first visit blocks no card and asks for no field, on any step", async ({ page }) => {
  for (const button of await page.locator("[data-step]").all()) {
    const step = (await button.getAttribute("data-step")) ?? "";
    await goTo(page, step);
    await expect(page.locator(".blocks[inert], .field-error"), step).toHaveCount(0);
  }
  await goTo(page, "size");
  // (1 + 2 Cb) / 3
  await expect(field(page, "/ship/waterplane_coefficient")).toHaveAttribute("placeholder", /^0\.833/);
});

test("an example follows the language until it is edited", async ({ page }) => {
  await switchLanguage(page);
  await expect(field(page, "/name")).toHaveValue(/^سفينة بضائع عامة/);
  await expect(page.locator("[data-action=undo]")).toBeDisabled();
  await page.reload();
  await ready(page);
  await switchLanguage(page);
  await expect(field(page, "/name")).toHaveValue("General cargo ship, 130 m");

  await enter(page, "/ship/breadth_m", "18.5");
  const edited = await savedDesign(page);
  await switchLanguage(page);
  expect(await savedDesign(page)).toEqual(edited);
});

test.describe("in Arabic", () => {
  test.use({ locale: "ar-SY", permissions: ["clipboard-read", "clipboard-write"] });

  test("every example has Arabic names, the numbers of its file, and a short link", async ({ page }) => {
    await expect(field(page, "/name")).toHaveValue(/^سفينة بضائع عامة/);
    await goTo(page, "size");
    const isName = ([pointer]: [string, unknown]) => pointer.endsWith("/name");
    const rest = (design: unknown) => Object.fromEntries(leaves(design).filter((leaf) => !isName(leaf)));
    for (const file of readdirSync(fromRoot("examples")).filter((name) => name.endsWith(".json"))) {
      await page.click("[data-action=examples]");
      await press(page, `[data-example="${file.replace(".json", "")}"]`);
      const design = await savedDesign(page);
      for (const [pointer, name] of leaves(design).filter(isName)) expect(name, file + pointer).not.toMatch(/[a-z⟦]/i);
      expect(rest(design)).toEqual(rest(JSON.parse(readFileSync(fromRoot(`examples/${file}`), "utf8"))));
      await press(page, "[data-action=copy_link]");
      expect((await page.evaluate(() => navigator.clipboard.readText())).length, file).toBeLessThan(2000);
    }
  });
});
