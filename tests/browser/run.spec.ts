/** `plimsoll.run` on the page against the native command line, which `cargo test` has built. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { BARGE, boxStl } from "./barge";
import { expect, fromRoot, leaves, test } from "./page";

declare const plimsoll: { run(design: object, files: Record<string, Uint8Array>): Promise<unknown> };

const inWasm = (page: Page, design: object, stl = "") =>
  page.evaluate(([design, stl]) => plimsoll.run(design, { "hull.stl": new TextEncoder().encode(stl) }), [
    design,
    stl,
  ] as const);

async function expectAgreement(page: Page, file: string, stl?: string): Promise<void> {
  const printed = execFileSync(fromRoot("target/debug/plimsoll"), ["run", file, "--json"], { encoding: "utf8" });
  const native = new Map(leaves(JSON.parse(printed)));
  const wasm = new Map(leaves(await inWasm(page, JSON.parse(readFileSync(file, "utf8")), stl)));
  expect(native.size).toBeGreaterThan(10);
  expect([...wasm.keys()].sort()).toEqual([...native.keys()].sort());
  const differing = [...native].filter(([path, ours]) => {
    const theirs = wasm.get(path);
    if (typeof ours !== "number" || typeof theirs !== "number") return ours !== theirs;
    return !(Math.abs(ours - theirs) <= 1e-9 * Math.max(1, Math.abs(ours)));
  });
  expect(differing).toEqual([]);
}

test("wasm and native agree to 1e-9 on every example", async ({ page }) => {
  const examples = readdirSync(fromRoot("examples")).filter((name) => name.endsWith(".json"));
  expect(examples).not.toEqual([]);
  for (const name of examples) await expectAgreement(page, fromRoot(`examples/${name}`));
});

test("wasm and native agree to 1e-9 on a trimmed and listed mesh", async ({ page }, { outputDir }) => {
  const stl = boxStl(95, 17, 7);
  const conditions = [{ mass_t: 6000, lcg_m: 45, tcg_m: 0.2, kg_m: 5 }];
  const file = test.info().outputPath("design.json");
  writeFileSync(file, JSON.stringify({ ...BARGE, hull: { kind: "mesh", file: "hull.stl" }, conditions }));
  writeFileSync(`${outputDir}/hull.stl`, stl);
  await expectAgreement(page, file, stl);
});

test("plimsoll.run refuses a bad design by the name of its field", async ({ page }) => {
  await expect(inWasm(page, { plimsoll: 1, ship: { breadth_m: -1 } })).rejects.toThrow(/breadth_m/);
});
