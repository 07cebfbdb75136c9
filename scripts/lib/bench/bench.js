// What the benchmarks share: the built page and program, the browser, and the reference hulls.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { launchOptions } from "../browsers.js";

export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const PAGE = fromRoot("dist/plimsoll.html");
export const ready = (page) => page.waitForSelector("html[data-state=ready]", { timeout: 120_000 });

/** Runs a program from the top of the checkout, with its output on standard error. */
export const execute = (program, ...parameters) =>
  execFileSync(program, parameters, { cwd: fromRoot(""), stdio: ["ignore", 2, 2] });

/** Writes a file under target/bench, and returns its path. */
export function scratchFile(name, content) {
  const folder = fromRoot("target/bench");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Thrown by a benchmark that lacks its data. It is no failure. */
export class Skipped extends Error {}

export class Bench {
  #built = new Set();

  constructor(options) {
    this.options = options;
  }

  /** The path of a reference hull. */
  hull(file) {
    if (!this.options.hulls) throw new Skipped(`it needs ${file}. Name its folder with --hulls or PLIMSOLL_HULLS.`);
    const path = resolve(this.options.hulls, file);
    if (!existsSync(path)) throw new Skipped(`${path} is missing.`);
    return path;
  }

  /** The path of the native program. */
  program() {
    this.#build("cargo", "build", "--locked", "--release", "--bin", "plimsoll");
    return fromRoot("target/release/plimsoll");
  }

  /** The page in a fresh profile, ready. `prepare` runs in it before any script of its own. */
  async openPage(prepare) {
    this.#build("scripts/build");
    this.browser ??= await chromium.launch(launchOptions);
    const page = await this.browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
    if (prepare) await page.addInitScript(prepare);
    await this.#rest();
    await page.goto(pathToFileURL(PAGE).href);
    await ready(page);
    return page;
  }

  /** The page, with what solver.js exports as `window.solver`. */
  async openSolver() {
    const page = await this.openPage();
    const entryPoints = [fromRoot("scripts/lib/bench/solver.js")];
    const solver = await build({ entryPoints, bundle: true, write: false, globalName: "solver", logLevel: "error" });
    await page.evaluate(`${solver.outputFiles[0].text}; window.solver = solver`);
    return page;
  }

  /** The browser's processes, each with its `type`, `id` and `cpuTime` in seconds. */
  async processes() {
    const session = await this.browser.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    await session.detach();
    return processInfo;
  }

  async closeBrowser() {
    await this.browser?.close();
    this.browser = undefined;
  }

  /** Chromium works for about a second on a new window's own controls, which is no part of what is measured. */
  async #rest() {
    const worked = async () => (await this.processes()).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    for (let tries = 0; tries < 40; tries++) {
      const before = await worked();
      await setTimeout(250);
      if (Math.abs((await worked()) - before) < 0.025) return;
    }
  }

  #build(...command) {
    if (this.options.build && !this.#built.has(command.join())) execute(...command);
    this.#built.add(command.join());
  }
}
