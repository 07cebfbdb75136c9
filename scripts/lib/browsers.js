// The system's browsers, for the tests and the benchmarks to drive.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);
const onPath = (...names) => names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

const executablePath = process.env.CHROMIUM ?? onPath("chromium");
if (!executablePath) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to its path.");

export const launchOptions = { executablePath, args: ["--disable-gpu", "--disable-quic"] };

/** The headless shell opens a page sooner, having no window. It cannot tell whether a page may be installed. */
export const windowless = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM ?? onPath("chromium-headless-shell") ?? executablePath,
};

export const firefoxPath = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
