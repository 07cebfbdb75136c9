import { readFile } from "node:fs/promises";
import { card, expect, field, fromRoot, goTo, openDesign, ready, shown, test } from "./page";

test("the classical method leads to a section, which is adopted and undone", async ({ page }) => {
  await openDesign(page, JSON.parse(await readFile(fromRoot("examples/published-frigate.json"), "utf8")) as object);
  await goTo(page, "section");
  const steps = card(page, "classical_steps");
  await steps.scrollIntoViewIfNeeded();
  for (let step = 1; step <= 11; step++) {
    await steps
      .getByText(step <= 10 ? new RegExp(`^${step}\\D`) : "The finished section")
      .first()
      .click();
    await ready(page);
    await expect(card(page, `classical_${step}`).locator("[data-figure]").first()).toBeVisible();
    if (step === 4) await expect(card(page, "classical_4")).toContainText("IACS");
    if (step === 5) expect(await shown(page, "classical.inertia")).toBeCloseTo(8.09, 2);
  }
  await page.getByRole("button", { name: "Adopt this section" }).click();
  await expect(field(page, "/section/plates/0/name")).toHaveValue(/deck/i);
  await expect(field(page, "/section/plates/0/from_m/0")).not.toHaveValue("6");
  await page.keyboard.press("Control+z");
  await expect(field(page, "/section/plates/0/from_m/0")).toHaveValue("6");
});
