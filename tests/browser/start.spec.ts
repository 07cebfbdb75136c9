import { readFile } from "node:fs/promises";
import { expect, fromRoot, picture, test, visit } from "./page";

test("the page is all ASCII, which is the quickest to read", async () => {
  expect((await readFile(fromRoot("dist/plimsoll.html"))).findIndex((byte) => byte > 127)).toBe(-1);
});

test("a browser without a base64 decoder of its own draws the same", async ({ page }) => {
  const drawn = await picture(page, "gz_curve");
  await page.addInitScript("delete Uint8Array.fromBase64");
  await visit(page);
  expect(await page.evaluate("'fromBase64' in Uint8Array")).toBe(false);
  expect(await picture(page, "gz_curve")).toBe(drawn);
});
