// Inlines the script, worker, styles, examples and wasm into one HTML file, because a file:// page can fetch nothing.
// Beside it go the files of the hosted site: the same page as index.html, and those of www/hosted.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { parse } from "smol-toml";
import { settings, wasmPath } from "./settings.js";

const release = process.argv[2] === "--release";

/** The hosted page may load its own service worker, manifest and icons. Without 'self', nothing can be loaded. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'wasm-unsafe-eval'",
  "style-src 'unsafe-inline'",
  "worker-src blob: 'self'",
  "img-src data: 'self'",
  "manifest-src 'self'",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

/** A script or JSON in ASCII. One other character would make the browser decode the whole page the slow way. */
const ascii = (text) =>
  text.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Bundles an entry point, and returns its text by file extension. */
async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    outdir: "dist",
    format: "iife",
    target: ["chrome111", "firefox115", "safari16.4"],
    define: { PLIMSOLL_VERSION: JSON.stringify(parse(readFileSync("Cargo.toml", "utf8")).package.version) },
    minify: release,
    logLevel: "warning",
  });
  return Object.fromEntries(outputFiles.map((file) => [file.path.split(".").pop(), file.text]));
}

/** Every examples/*.json, by name, as JSON that is safe inside a script element. */
function examples() {
  const names = readdirSync("examples").filter((name) => name.endsWith(".json"));
  const entries = names.sort().map((name) => [basename(name, ".json"), JSON.parse(readFileSync(`examples/${name}`))]);
  return JSON.stringify(Object.fromEntries(entries)).replaceAll("<", "\\u003c");
}

if (!existsSync(wasmPath)) {
  console.error(`${wasmPath} is missing: run scripts/build or scripts/build --dev first.`);
  process.exit(1);
}

const [boot, page, worker] = await Promise.all(["www/boot.ts", "www/main.tsx", "www/worker/main.ts"].map(bundle));
const wasm = gzipSync(readFileSync(wasmPath), { level: release ? 9 : 1 });
const parts = {
  icon: `data:image/svg+xml,${encodeURIComponent(readFileSync("www/icon.svg", "utf8"))}`,
  styles: `<style>${page.css}</style>`,
  scripts: [
    `<script type="text/plain" id="worker">${worker.js}</script>`,
    `<script type="text/plain" id="wasm">${wasm.toString("base64")}</script>`,
    `<script>${boot.js}</script>`,
    `<script type="application/json" id="examples">${examples()}</script>`,
    `<script>${page.js}</script>`,
  ]
    .map(ascii)
    .join("\n"),
};
const template = readFileSync("www/index.html", "utf8");
const fill = (hosted, policy) => template.replace(/<!--(\w+)-->/g, (_, name) => ({ ...parts, hosted, policy })[name]);
const html = fill("", POLICY.replaceAll(" 'self'", ""));

const site = dirname(settings.page);
mkdirSync(site, { recursive: true });
writeFileSync(settings.page, html);
writeFileSync(`${site}/index.html`, fill(readFileSync("www/hosted/head.html", "utf8"), POLICY));
for (const name of readdirSync("www/hosted")) {
  if (name !== "head.html") copyFileSync(`www/hosted/${name}`, `${site}/${name}`);
}
console.log(`${settings.page}: ${Math.round(Buffer.byteLength(html) / 1000)} kB`);
