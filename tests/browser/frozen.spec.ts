/** What format 1 wrote must open for ever, with the same results. Never regenerate tests/frozen. */
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { boxGm } from "./barge";
import { drop, expect, field, fromRoot, leaves, PAGE, ready, saved, shown, test, visit } from "./page";

declare const plimsoll: { run(design: string): Promise<unknown> };

const frozen = (name: string) => readFileSync(fromRoot(`tests/frozen/1/${name}`), "utf8");

/** Saves the open design and runs it. Later versions may add results, but not drop or change one. */
async function expectResults(page: Page, name: string): Promise<void> {
  const design = await saved(page, "[data-action=save]");
  const results = new Map(leaves(await page.evaluate((design) => plimsoll.run(design), design)));
  const expected = leaves(JSON.parse(frozen(`${name}.results.json`)));
  expect(expected.length).toBeGreaterThan(50);
  const differing = expected.filter(([path, then]) => {
    const now = results.get(path);
    if (typeof then !== "number" || typeof now !== "number") return now !== then;
    return !(Math.abs(now - then) <= 1e-6 * Math.max(1, Math.abs(then)));
  });
  expect(differing).toEqual([]);
}

async function expectView(page: Page, condition: string): Promise<void> {
  await expect(page.locator("[data-step][aria-current]")).toHaveAttribute("data-step", "stability");
  await expect(page.locator(".cards .segments [aria-pressed=true]").first()).toHaveText(condition);
}

test("design files of format 1", async ({ page }) => {
  for (const name of ["ship", "pontoon"]) {
    await drop(page, `${name}.json`, frozen(`${name}.json`));
    await expectResults(page, name);
  }
});

test("a link and a saved page of format 1", async ({ page }) => {
  await page.goto("about:blank");
  await visit(page, PAGE + new URL(frozen("link.txt")).hash);
  await expectView(page, "Part load");
  await expectResults(page, "ship");

  await drop(page, "page.html", frozen("page.html"));
  await expectView(page, "High cargo");
  await expectResults(page, "pontoon");
});

test("an autosave of format 1", async ({ page }) => {
  await page.evaluate(async (json) => {
    const { local, database, version, store, records } = JSON.parse(json);
    Object.assign(localStorage, local);
    const opening = indexedDB.open(database, version);
    opening.onupgradeneeded = () => {
      const files = opening.result.createObjectStore(store);
      for (const [key, texts] of Object.entries<string[][]>(records)) {
        const blobs = texts.map(([name, text]) => [name, new Blob([text])]);
        files.put(blobs, key);
      }
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  }, frozen("autosave.json"));
  await page.reload();
  await ready(page);
  await expect(field(page, "/name")).toHaveValue("Pontoon");
  expect(await shown(page, "stability.gm")).toBeCloseTo(boxGm(17, 4, 4), 3);
  await expectResults(page, "pontoon");
});
