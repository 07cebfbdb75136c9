/** The page's first script. The wasm compiles, and a worker loads, while the browser reads the rest of the page. */

/** The bytes that scripts/lib/pack.js wrote, seven bits to a character: eight characters make seven bytes. */
function unpack(text: string) {
  const bytes = new Uint8Array(text.length + 8);
  const view = new DataView(bytes.buffer);
  const four = (at: number) =>
    ((text.charCodeAt(at) & 0x7f) << 21) |
    ((text.charCodeAt(at + 1) & 0x7f) << 14) |
    ((text.charCodeAt(at + 2) & 0x7f) << 7) |
    (text.charCodeAt(at + 3) & 0x7f);
  for (let from = 0, to = 0; from < text.length; from += 8, to += 7) {
    const low = four(from + 4);
    view.setInt32(to, (four(from) << 4) | (low >> 24));
    view.setInt32(to + 4, low << 8);
  }
  return bytes.subarray(0, (text.length * 7) >> 3);
}

/** Reads the stream directly. A `Blob` or a `Response` would wait its turn behind the page's other scripts. */
async function gunzip(gzipped: Uint8Array<ArrayBuffer>) {
  // Gzip ends with the length of what it holds.
  const bytes = new Uint8Array(new DataView(gzipped.buffer).getUint32(gzipped.length - 4, true));
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  void writer.write(gzipped);
  void writer.close();
  for (let filled = 0, piece = await reader.read(); !piece.done; piece = await reader.read()) {
    bytes.set(piece.value, filled);
    filled += piece.value.length;
  }
  return bytes;
}

const textOf = (id: string) => document.getElementById(id)?.textContent ?? "";

const workerScript = URL.createObjectURL(new Blob([textOf("worker")], { type: "text/javascript" }));
const firstWorker = new Worker(workerScript);
window.plimsollBoot = {
  workerScript,
  firstWorker,
  workerLoaded: new Promise((resolve) => {
    for (const type of ["message", "error"]) firstWorker.addEventListener(type, () => resolve(), { once: true });
  }),
  compiled: gunzip(unpack(textOf("wasm"))).then((bytes) => WebAssembly.compile(bytes)),
};
