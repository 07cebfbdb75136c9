import { expect, test } from "./page";

test("a design starts afresh from a deadweight, follows a pasted fleet, and is undone", async ({ page }) => {
  const field = (pointer: string) => page.locator(`[id="${pointer}"]`);
  const results = page.locator("main");
  await page.getByRole("button", { name: "Start afresh from a deadweight" }).click();
  await expect(page.locator("[aria-current=step]")).toHaveText("Size and weight");
  await expect(results).toContainText("121.9");

  await page.locator('[data-paste="/size/fleet"]').click();
  await page.locator("textarea").fill("Deadweight\tLength\tBreadth\tDraught\n1000\t55\t10\t4\n100000\t220\t40\t16");
  await page.locator("dialog .primary").click();
  await page.getByRole("button", { name: "Estimate the dimensions from this fleet" }).click();
  await expect(field("/size/method")).toHaveValue("fleet");
  await expect(results).toContainText("110.0");

  for (let edits = 0; edits < 3; edits++) await page.getByRole("button", { name: /^Undo/ }).first().click();
  await expect(field("/ship/length_m")).toHaveValue("130");
});
