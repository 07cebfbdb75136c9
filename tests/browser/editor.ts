/** Working the section editor. Lengths are in the unit that is shown. */
import type { Page } from "@playwright/test";
import { card, field, ready } from "./page";

type Pair = [number, number];

export const row = (page: Page, index: number) => field(page, `/section/plates/${index}`);
export const grip = (page: Page, name: string) => page.locator(`[data-grip="${name}"]`);

export async function ends(page: Page, index: number): Promise<number[]> {
  const cells = ["from_m/0", "from_m/1", "to_m/0", "to_m/1"].map((it) => field(page, `/section/plates/${index}/${it}`));
  return Promise.all(cells.map(async (cell) => Number(await cell.inputValue())));
}

/** Maps lengths to the screen, from the grips of the bottom, which runs from (0, 0) to (width, 0). */
export async function survey(page: Page, width = 10): Promise<(point: Pair) => Pair> {
  await field(page, "/section/plates/0/name").click();
  await ready(page);
  await card(page, "section_drawing").locator("canvas").scrollIntoViewIfNeeded();
  const [from, to] = [await grip(page, "0").boundingBox(), await grip(page, "1").boundingBox()];
  if (!from || !to) throw new Error("The bottom has no grips");
  const scale = (to.x - from.x) / width;
  return ([y, z]) => [from.x + from.width / 2 + scale * y, from.y + from.height / 2 - scale * z];
}

export async function drag(page: Page, from: Pair, to: Pair): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
  await ready(page);
}

export async function key(page: Page, name: string): Promise<void> {
  await page.keyboard.press(name);
  await ready(page);
}
