// Turns cargo's wasm module into the one that the page loads, with its glue and types.
import { execFileSync } from "node:child_process";
import { settings, wasmPath } from "./settings.js";

const [mode, xtask, module] = process.argv.slice(2);
const run = (program, ...parameters) => execFileSync(program, parameters, { stdio: "inherit" });

run(xtask, module, settings.target, settings["out-dir"], settings["out-name"]);
if (mode === "--release") run("node_modules/.bin/wasm-opt", ...settings.release["wasm-opt"], wasmPath, "-o", wasmPath);
