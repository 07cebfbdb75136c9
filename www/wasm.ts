/** The wasm module, compiled once: the page runs one instance of it, and each worker another. */
import init from "./generated/plimsoll";

/** The text of a script element that the build filled. */
export const embedded = (id: "wasm" | "worker" | "examples") => document.getElementById(id)?.textContent ?? "";

async function compile(): Promise<WebAssembly.Module> {
  const binary = atob(embedded("wasm"));
  const gzipped = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) gzipped[i] = binary.charCodeAt(i);
  const bytes = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

export const compiled = compile();

/** After this, the page may call the functions of generated/plimsoll. */
export async function startWasm(): Promise<void> {
  await init({ module_or_path: await compiled });
}
