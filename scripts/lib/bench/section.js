// Every elastic check and both collapse curves of a tanker's section in the browser, and how their cost grows.
import { atMost, median, noted } from "./rows.js";

const TARGETS = [
  ["elastic", "Elastic checks", 5],
  ["collapse", "Both collapse curves", 20],
];
const TIMES_THE_MEMBERS = 10;
const TIMES_THE_COST = 12;

/** A double hull with a centreline bulkhead. At a `density` of 1 it has 300 stiffeners. */
function tanker(density) {
  const plate = (from_m, to_m, thickness_mm, count, profile) => ({
    from_m,
    to_m,
    thickness_mm,
    stiffeners: { count, profile },
  });
  const strakes = 4 * density;
  const wall = (from, to, ...scantlings) => {
    const seam = (place) => from.map((start, axis) => start + ((to[axis] - start) * place) / strakes);
    return Array.from({ length: strakes }, (_, place) => plate(seam(place), seam(place + 1), ...scantlings));
  };
  const webs = Array.from({ length: 3 * density }, (_, place) => (place + 1) / (3 * density + 1));
  const plates = [
    wall([0, 0], [22, 0], 19, 6, "T450x12+150x20"),
    wall([22, 0], [22, 21], 17, 6, "T350x11+130x18"),
    wall([22, 21], [0, 21], 20, 6, "T350x12+130x18"),
    wall([22, 2.4], [0, 2.4], 17, 6, "T420x12+150x18"),
    wall([19.6, 21], [19.6, 0], 15, 6, "L350x11+120x16"),
    wall([0, 0], [0, 21], 15, 9, "HP320x12"),
    webs.map((share) => plate([19.6 * share, 0], [19.6 * share, 2.4], 15, 2, "FB180x14")),
    webs.map((share) => plate([19.6, 2.4 + 18.6 * share], [22, 2.4 + 18.6 * share], 13, 2, "FB180x14")),
  ].flat();
  return {
    plimsoll: 1,
    ship: { length_m: 235, breadth_m: 44, depth_m: 21, draught_m: 14.5, block_coefficient: 0.83 },
    section: { mirror: true, yield_mpa: 315, frame_spacing_m: 4, plates },
  };
}

export default async function* (bench) {
  const page = await bench.openSolver();
  const designs = [1, TIMES_THE_MEMBERS].map(tanker);
  const times = await page.evaluate((designs) => window.solver.timeSections(designs), designs);
  for (const [work, name, limit] of TARGETS) {
    const [usual, dense] = times.map((time) => median(time[work]));
    yield atMost(`${name}, 300 stiffeners`, usual, limit, "ms");
    yield noted(`${name}, ten times the members`, dense, "ms");
    yield atMost(`${name}, ratio`, dense / usual, TIMES_THE_COST, "×");
  }
}
