import type { Page } from "@playwright/test";
import { card, expect, field, goTo, press, test } from "./page";

/** The read-outs whose number runs out of its column. */
const overflowing = (page: Page) =>
  page
    .locator(".readouts .figure")
    .evaluateAll((figures) => figures.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.textContent));

test("a group of cards folds away, and the index brings it back", async ({ page }) => {
  await goTo(page, "section");
  expect(await overflowing(page)).toEqual([]);
  await press(page, ".card-group:first-child button");
  await expect(card(page, "section_templates")).toHaveCount(0);
  await press(page, ".group-index .fold-all + button");
  await expect(card(page, "section_templates")).toBeVisible();
});

test("a long step folds into a list of its cards", async ({ page }) => {
  await goTo(page, "section");
  await press(page, "[data-action=fold_all]");
  await expect(page.locator("[data-card]")).toHaveCount(0);
  await expect(page.locator(".card-group", { hasText: "Collapse" })).toContainText("Order of failure");
  await press(page, "[data-action=fold_all]");
  await expect(card(page, "section_table")).toBeVisible();
});

test("the classical method's inputs unfold on a wide screen", async ({ page }) => {
  await goTo(page, "section");
  await page.click('[id="/classical"] summary');
  await expect(field(page, "/loads/still_water_divisor")).toBeVisible();
});

test("on a phone the index stays in sight", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await goTo(page, "section");
  await page.click(".group-index :text-is('Buckling')");
  await expect(page.locator(".card-group :text-is('Buckling')")).toBeInViewport();
  await expect(page.locator(".group-index [aria-current]")).toHaveText("Buckling");
  await expect(page.locator(".group-index [aria-current]")).toBeInViewport();
});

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
        expect(await overflowing(page)).toEqual([]);
      }
    });

    test("a read-out's number starts under the start of its label", async ({ page }) => {
      const parts = [".label", ".quantity"].map((part) => page.locator(`.readouts ${part}`).first());
      const starts = await Promise.all(
        parts.map((part) =>
          part.evaluate((it) => {
            const words = new Range();
            words.selectNodeContents(it);
            return words.getBoundingClientRect()[document.dir === "rtl" ? "right" : "left"];
          }),
        ),
      );
      expect(starts[1]).toBeCloseTo(starts[0], 0);
    });

    test("the tools clear the page's name at every width", async ({ page }) => {
      for (const width of [900, 1024, 1250, 1440]) {
        await page.setViewportSize({ width, height: 800 });
        const [brand, tools] = await Promise.all([".brand", ".toolbar"].map((it) => page.locator(it).boundingBox()));
        if (!brand || !tools) throw new Error("The masthead is hidden");
        const gap = Math.max(tools.x - brand.x - brand.width, brand.x - tools.x - tools.width);
        expect.soft(gap, `${width} px`).toBeGreaterThanOrEqual(0);
      }
    });
  });
}

test.describe("in Arabic on a phone", () => {
  test.use({ locale: "ar-SY", viewport: { width: 360, height: 740 } });

  test("a number that the table's edge cuts fades, until the table is scrolled to its end", async ({ page }) => {
    await goTo(page, "optimise");
    const table = page.locator(".card .table-scroll").first();
    await expect(table).toHaveCSS("mask-image", /gradient/);
    await table.evaluate((it) => it.scrollTo(-it.scrollWidth, 0));
    await expect(table).toHaveCSS("mask-image", "none");
  });
});
