/** The wasm module, compiled once: the page runs one instance of it, and each worker another. */
import init from "./generated/plimsoll";

declare global {
  interface Window {
    /** Set by boot.ts. */
    plimsollModule: Promise<WebAssembly.Module>;
  }
}

/** The text of a script element that the build filled. */
export const embedded = (id: "worker" | "examples") => document.getElementById(id)?.textContent ?? "";

export const compiled = window.plimsollModule;

/** After this, the page may call the functions of generated/plimsoll. */
export async function startWasm(): Promise<void> {
  await init({ module_or_path: await compiled });
}
