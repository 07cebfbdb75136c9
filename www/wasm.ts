/** The wasm module, compiled once: the page runs one instance of it, and each worker another. */
import init from "./generated/plimsoll";

declare global {
  interface Window {
    /** Set by boot.ts. */
    plimsollBoot: {
      compiled: Promise<WebAssembly.Module>;
      workerScript: string;
      firstWorker: Worker;
      workerLoaded: Promise<void>;
    };
  }
}

/** The text of a script element that the build filled. */
export const embedded = (id: "examples") => document.getElementById(id)?.textContent ?? "";

export const { compiled, workerScript, firstWorker, workerLoaded } = window.plimsollBoot;

/** After this, the page may call the functions of generated/plimsoll. */
export async function startWasm(): Promise<void> {
  await init({ module_or_path: await compiled });
}
