// How the time and the memory of a whole calculation grow with ten times the input.
import { deflateRawSync } from "node:zlib";
import { binaryStl, damaged, ellipsoid, obj, offsets, textStl } from "./ellipsoid.js";
import { asDesign, asHull, asLink, measure } from "./reading.js";
import { atMost } from "./rows.js";

/** Sorting, and caches that no longer hold the work, take it somewhat above ten. */
const MOST_GROWTH = 15;

const BARGE = { ship: { length_m: 100, breadth_m: 12, depth_m: 8, draught_m: 4 }, hull: { kind: "box" } };
const items = (count) =>
  Array.from({ length: count }, (_, at) => ({ mass_t: 4000 / count, lcg_m: 50 + 40 * Math.sin(at), vcg_m: 4 }));

/** About so many triangles, of one shape whatever their number. */
const hull = (triangles) => ellipsoid(Math.floor(Math.sqrt(triangles)), Math.floor(Math.sqrt(triangles) / 2));

/** Each kind of input with its larger size, and how to make one of any size. */
const INPUTS = [
  ["Binary STL, 2,000,000 triangles", 2e6, (count) => asHull("mesh", binaryStl(hull(count)))],
  ["Text STL, 1,000,000 triangles", 1e6, (count) => asHull("mesh", textStl(hull(count)))],
  ["OBJ, 1,000,000 triangles", 1e6, (count) => asHull("mesh", obj(hull(count)))],
  ["Cracked STL, 200,000 triangles", 2e5, (count) => asHull("mesh", binaryStl(damaged(hull(count))))],
  ["Offsets, 99,000 rows", 99_000, (count) => asHull("offsets", offsets(hull(4 * count)))],
  [
    "Study, 10,000 points",
    10_000,
    (points) =>
      asDesign({ ...BARGE, studies: [{ input: "/ship/breadth_m", points, results: ["/hydrostatics/km_m"] }] }),
  ],
  [
    "Link, 50,000 weights",
    100,
    (count) => asLink(deflateRawSync(asDesign({ conditions: Array(count).fill({ items: items(500) }) }).content)),
  ],
];

export default async function* (bench) {
  for (const [name, size, make] of INPUTS) {
    const [small, large] = [await measure(bench, make(size / 10)), await measure(bench, make(size))];
    if (small.refusal ?? large.refusal) throw new Error(`${name}: ${small.refusal ?? large.refusal}`);
    yield atMost(`${name}: ${Math.round(large.ms)} ms`, large.ms / small.ms, MOST_GROWTH, "×");
    yield atMost(`${name}: ${Math.round(large.megabytes)} MB`, large.megabytes / small.megabytes, MOST_GROWTH, "×");
  }
}
