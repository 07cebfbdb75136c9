import { expect, goTo, test } from "./page";

for (const [locale, direction] of [
  ["en-GB", "ltr"],
  ["ar-SY", "rtl"],
]) {
  test.describe(locale, () => {
    test.use({ locale, viewport: { width: 360, height: 740 } });

    test("every step has all its words and fits a phone", async ({ page }) => {
      await expect(page.locator("html")).toHaveAttribute("dir", direction);
      await page.click(".fold");
      for (const button of await page.locator("[data-step]").all()) {
        await goTo(page, (await button.getAttribute("data-step")) ?? "");
        await expect(page.locator(".card").first()).toBeVisible();
        expect((await page.locator("#app").innerHTML()).match(/⟦.*?⟧/g)).toBeNull();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      }
    });
  });
}
