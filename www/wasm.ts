/** The wasm module, compiled once: the page runs one instance of it, and each worker another. */
import init from "./generated/plimsoll";

/** The text of a script element that the build filled. */
export const embedded = (id: "wasm" | "worker" | "examples") => document.getElementById(id)?.textContent ?? "";

/** The bytes that scripts/lib/pack.js wrote, seven bits to a character. */
function unpack(text: string) {
  const bytes = new Uint8Array((text.length * 7) >> 3);
  for (let index = 0, held = 0, count = 0, filled = 0; index < text.length; index++) {
    held = (held << 7) | (text.charCodeAt(index) & 0x7f);
    count += 7;
    if (count >= 8) bytes[filled++] = held >> (count -= 8);
  }
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  const bytes = new Blob([unpack(embedded("wasm"))]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

export const compiled = compile();

/** After this, the page may call the functions of generated/plimsoll. */
export async function startWasm(): Promise<void> {
  await init({ module_or_path: await compiled });
}
