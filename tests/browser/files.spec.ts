import { readFile } from "node:fs/promises";
import { deflateRawSync, gzipSync } from "node:zlib";
import type { Locator } from "@playwright/test";
import { BARGE } from "./barge";
import { card, enter, expect, field, goTo, openDesign, PAGE, test } from "./page";

test.beforeEach(({ page }) => openDesign(page, BARGE));

test("a link that unpacks to more than the limit is refused, and the design is kept", async ({ page }) => {
  const deflated = deflateRawSync(Buffer.alloc(8_000_001, " "));
  const header = Buffer.alloc(8);
  header.writeUInt32LE(deflated.length);
  // A gzip file ends with the CRC-32 of its content, and its length.
  gzipSync(deflated).subarray(-8, -4).copy(header, 4);
  await page.goto(`${PAGE}#p1.${Buffer.concat([header, deflated]).toString("base64url")}`);
  await expect(page.locator(".toast.error")).toContainText(/\b8\W+MB/);
  await expect(field(page, "/ship/breadth_m")).toHaveValue("12");
});

test.describe("where the decimal mark is a comma", () => {
  test.use({ locale: "de-DE" });

  async function saved(button: Locator): Promise<string> {
    const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
    return readFile(await download.path(), "utf8");
  }

  test("exported files still have decimal points", async ({ page }) => {
    expect(await page.evaluate(() => (1.5).toLocaleString())).toBe("1,5");
    await enter(page, "/ship/breadth_m", "12,5");
    expect(JSON.parse(await saved(page.locator("[data-action=save]")))).toMatchObject({ ship: { breadth_m: 12.5 } });

    await goTo(page, "hull");
    const offsets = await saved(page.getByRole("button", { name: /^Save.*offsets/i }));
    expect(offsets).toMatch(/^x \(m\),y \(m\),z \(m\)\n(-?\d+\.\d+,-?\d+\.\d+,-?\d+\.\d+\n)+$/);
    expect(offsets).toContain(",6.250000,");

    await goTo(page, "section");
    const table = await saved(card(page, "section_table").getByRole("button", { name: "Save as CSV" }));
    const rows = table.trim().split("\n");
    expect(rows[1]).toMatch(/,\d+\.\d+,/);
    expect(rows[1]?.split(",")).toHaveLength(rows[0]?.replace(/".*?"/g, "").split(",").length ?? 0);
  });
});
