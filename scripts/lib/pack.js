// Bytes as the text of a script element, 17 % longer where base64 is 33 %. www/wasm.ts reverses it.
import { gzipSync } from "node:zlib";

/** HTML would alter NUL and CR, and `<` could end the element. */
const UNSAFE = new Set([0x00, 0x0d, 0x3c]);

/** Gzips the bytes, and writes seven bits to a character. An unsafe character gains an eighth, which means nothing. */
export function pack(bytes, level) {
  const gzipped = gzipSync(bytes, { level });
  const codes = Buffer.alloc(Math.ceil((gzipped.length * 8) / 7));
  for (let index = 0; index < codes.length; index++) {
    const [byte, bit] = [(index * 7) >> 3, (index * 7) & 7];
    const code = (((gzipped[byte] << 8) | (gzipped[byte + 1] ?? 0)) >> (9 - bit)) & 0x7f;
    codes[index] = UNSAFE.has(code) ? code | 0x80 : code;
  }
  return codes.toString("latin1");
}
