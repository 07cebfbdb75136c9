// The packaging settings of wasm-pack.toml.
import { readFileSync } from "node:fs";
import { parse } from "smol-toml";

export const settings = parse(readFileSync("wasm-pack.toml", "utf8"));
export const wasmPath = `${settings["out-dir"]}/${settings["out-name"]}_bg.wasm`;
