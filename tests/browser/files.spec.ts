import { constants, crc32, deflateRawSync } from "node:zlib";
import { BARGE } from "./barge";
import { card, enter, expect, field, goTo, openDesign, PAGE, saved, savedDesign, test } from "./page";

test.beforeEach(({ page }) => openDesign(page, BARGE));

test("a link that unpacks to more than the page could ever hold is refused, and the design is kept", async ({
  page,
}) => {
  // 5 GB: one deflated megabyte repeated, and an empty last block.
  const megabyte = deflateRawSync(Buffer.alloc(1e6, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const deflated = Buffer.concat([...Array(5000).fill(megabyte), Buffer.from([3, 0])]);
  const header = Buffer.alloc(8);
  header.writeUInt32LE(deflated.length);
  header.writeUInt32LE(crc32(deflated), 4);
  await page.evaluate(
    (link) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", link);
      dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    `${PAGE}#p1.${Buffer.concat([header, deflated]).toString("base64url")}`,
  );
  await expect(page.locator(".toast.error")).toContainText(/\b8\W+MB/);
  await expect(field(page, "/ship/breadth_m")).toHaveValue("12");
});

test.describe("where the decimal mark is a comma", () => {
  test.use({ locale: "de-DE" });

  test("exported files still have decimal points", async ({ page }) => {
    expect(await page.evaluate(() => (1.5).toLocaleString())).toBe("1,5");
    await enter(page, "/ship/breadth_m", "12,5");
    expect(await savedDesign(page)).toMatchObject({ ship: { breadth_m: 12.5 } });

    await goTo(page, "hull");
    const offsets = await saved(page, page.getByRole("button", { name: /^Save.*offsets/i }));
    expect(offsets).toMatch(/^x \(m\),y \(m\),z \(m\)\n(-?\d+\.\d+,-?\d+\.\d+,-?\d+\.\d+\n)+$/);
    expect(offsets).toContain(",6.250000,");

    await goTo(page, "section");
    const table = await saved(page, card(page, "section_table").getByRole("button", { name: "Save as CSV" }));
    const rows = table.trim().split("\n");
    expect(rows[1]).toMatch(/,\d+\.\d+,/);
    expect(rows[1]?.split(",")).toHaveLength(rows[0]?.replace(/".*?"/g, "").split(",").length ?? 0);
  });
});
