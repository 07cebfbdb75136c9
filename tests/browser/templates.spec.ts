import type { Page } from "@playwright/test";
import { card, expect, field, goTo, openDesign, ready, shown, test } from "./page";

/** Length, breadth, depth and block coefficient, from the smallest of each kind to the largest. */
// prettier-ignore
const SHIPS = {
  "General cargo": [[50, 9, 4.2, 0.7], [130, 18, 11, 0.75], [190, 28, 15.5, 0.75]],
  "Bulk carrier": [[100, 16, 8.5, 0.78], [217, 32.26, 19, 0.85], [350, 65, 30.4, 0.85]],
  "Double-hull tanker": [[60, 11, 5, 0.72], [235, 42, 21, 0.83], [320, 60, 30.5, 0.82]],
  "Container ship": [[100, 18, 8.5, 0.68], [280, 32.2, 21.5, 0.65], [383, 59, 32, 0.7]],
  Frigate: [[60, 9, 5.5, 0.45], [120, 12, 8, 0.55], [160, 20, 12.5, 0.5]],
  Barge: [[24, 8, 1.8, 0.9], [76, 22, 4.9, 0.92], [150, 40, 9, 0.95]],
};

async function choose(page: Page, name: string, [length_m, breadth_m, depth_m, block_coefficient]: number[]) {
  await openDesign(page, { plimsoll: 1, ship: { length_m, breadth_m, depth_m, block_coefficient } });
  await goTo(page, "section");
  await card(page, "section_templates").getByRole("button", { name }).click();
  await ready(page);
}

for (const [name, ships] of Object.entries(SHIPS)) {
  test(`the template "${name}" passes every check at every size`, async ({ page }) => {
    for (const ship of ships) {
      await choose(page, name, ship);
      await expect(field(page, "/section/plates/0/name")).toHaveValue(/Bottom/);
      expect(await shown(page, "section.neutral_axis")).toBeLessThan(Number(ship[2]));
      const checks = card(page, "section_checks");
      await checks.scrollIntoViewIfNeeded();
      await expect(checks).toContainText(/buckling/i);
      await expect(checks).toContainText(/pass/i);
      await expect(checks).not.toContainText(/fail/i);
    }
  });
}

test("a template that cannot pass is refused", async ({ page }) => {
  await choose(page, "Container ship", [400, 40, 6, 0.8]);
  await expect(page.getByText("does not suit this ship")).toBeVisible();
});
