// How soon an input that is over a limit is refused, and with how much memory beyond its own size.
import { constants, deflateRawSync } from "node:zlib";
import { asDesign, asHull, asLink, measure } from "./reading.js";
import { atMost } from "./rows.js";

const [MOST_MS, MOST_MEGABYTES] = [1000, 50];

/** One deflated megabyte repeated, and an empty last block. */
function fourGigabytes() {
  const megabyte = deflateRawSync(Buffer.alloc(1e6, " "), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(4000).fill(megabyte), Buffer.from([3, 0])]);
}

function binaryStl(triangles) {
  const stl = Buffer.alloc(84 + 50 * triangles);
  stl.writeUInt32LE(triangles, 80);
  return stl;
}

const FACET = `facet normal 0 0 0 outer loop ${"vertex 0 0 0 ".repeat(3)}endloop endfacet\n`;
const PLATE = { from_m: [0, 0], to_m: [9, 0], thickness_mm: 9 };

const INPUTS = {
  "2,000,001 triangles, binary STL": () => asHull("mesh", binaryStl(2_000_001)),
  "2,000,001 triangles, text STL": () => asHull("mesh", `solid\n${FACET.repeat(2_000_001)}endsolid`),
  "2,000,001 triangles, OBJ": () => asHull("mesh", `v 0 0 0\nv 1 0 0\nv 0 1 0\n${"f 1 2 3\n".repeat(2_000_001)}`),
  "A file of 201 MB": () => asHull("mesh", Buffer.alloc(201e6)),
  "An embedded file of 4 GB": () => asDesign({ files: { hull: fourGigabytes().toString("base64") } }),
  "A link of 4 GB": () => asLink(fourGigabytes()),
  "10,000,000 rows": () => asHull("offsets", "1,2,3\r\n".repeat(1e7)),
  "5,001 plates": () => asDesign({ section: { plates: Array(5001).fill(PLATE) } }),
  "1,000,000 levels": () => ({ content: "[".repeat(1e6) }),
  "10,001 points": () => asDesign({ studies: [{ input: "/ship/length_m", points: 10_001, results: ["/ship"] }] }),
};

export default async function* (bench) {
  const measured = [];
  for (const [name, make] of Object.entries(INPUTS)) {
    const input = make();
    const { ms, megabytes, refusal } = await measure(bench, input);
    if (!/limit|at most/.test(refusal)) throw new Error(`${name}: ${refusal ?? "it was not refused"}`);
    measured.push({ name, ms, megabytes: megabytes - input.content.length / 1e6 });
  }
  const worst = (cost) => measured.toSorted((a, b) => b[cost] - a[cost])[0];
  yield atMost(`Slowest: ${worst("ms").name}`, worst("ms").ms, MOST_MS, "ms");
  yield atMost(`Most memory: ${worst("megabytes").name}`, worst("megabytes").megabytes, MOST_MEGABYTES, "MB");
}
