/** The page's first script. The wasm compiles, and a worker loads, while the browser reads the rest of the page. */
import { fromBase64 } from "./base64";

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
  compiled: gunzip(fromBase64(textOf("wasm"))).then((bytes) => WebAssembly.compile(bytes)),
};
