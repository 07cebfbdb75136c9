import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { launchOptions } from "./browsers.js";

const usage = `usage: scripts/screenshot [--step overview,hull,...] [--width 1440] [--language en|ar] [--theme light|dark]
         [--open FILE]... [--click SELECTOR]... [--out FOLDER]
Writes FOLDER/STEP-WIDTH-LANGUAGE-THEME.png for each step. --open takes a design or a hull, as if dropped.`;

const { values: options } = parseArgs({
  options: {
    step: { type: "string", default: "overview" },
    width: { type: "string", default: "1440" },
    language: { type: "string", default: "en" },
    theme: { type: "string", default: "light" },
    open: { type: "string", multiple: true, default: [] },
    click: { type: "string", multiple: true, default: [] },
    out: { type: "string", default: "dist/screenshots" },
    help: { type: "boolean" },
  },
});
if (options.help) {
  console.log(usage);
  process.exit(0);
}

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({
    viewport: { width: Number(options.width), height: 900 },
    locale: options.language,
    colorScheme: options.theme,
    reducedMotion: "reduce",
  });
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => message.type() === "error" && console.error(message.text()));
  const ready = () => page.waitForSelector("html[data-state=ready]", { timeout: 20_000 });

  await page.goto(new URL("../../dist/plimsoll.html", import.meta.url).href);
  await ready();
  for (const file of options.open) {
    const chooser = page.waitForEvent("filechooser");
    await page.click("[data-action=open]");
    await (await chooser).setFiles(file);
    await ready();
  }
  for (const step of options.step.split(",")) {
    await page.click(`[data-step=${step}]`);
    await ready();
    for (const selector of options.click) {
      await page.click(selector);
      await ready();
    }
    await page.evaluate("scrollTo(0, 0)");
    const path = `${options.out}/${step}-${options.width}-${options.language}-${options.theme}.png`;
    await page.screenshot({ path, fullPage: true });
    console.log(path);
  }
} finally {
  await browser.close();
}
