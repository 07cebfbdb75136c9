/** A box barge, whose figures have closed forms. */

export const BARGE = {
  plimsoll: 1,
  name: "Test barge",
  ship: { length_m: 100, breadth_m: 12, depth_m: 8, draught_m: 4 },
  hull: { kind: "box" },
  conditions: [{ kg_m: 4 }],
  section: {
    mirror: true,
    plates: [
      { from_m: [0, 0], to_m: [6, 0], thickness_mm: 20 },
      { from_m: [6, 0], to_m: [6, 8], thickness_mm: 10 },
      { from_m: [6, 8], to_m: [0, 8], thickness_mm: 20 },
    ],
  },
};

/** GM = KB + BM − KG. */
export const boxGm = (breadth: number, draught: number, kg: number) => draught / 2 + breadth ** 2 / (12 * draught) - kg;

/** A closed box as a text STL, with its keel at z = 0 and its stern at x = 0. */
export function boxStl(length: number, breadth: number, depth: number): string {
  const corner = (bits: number) =>
    `vertex ${bits & 1 ? length : 0} ${bits & 2 ? breadth / 2 : -breadth / 2} ${bits & 4 ? depth : 0}`;
  const facet = (corners: number[]) =>
    `facet normal 0 0 0\nouter loop\n${corners.map(corner).join("\n")}\nendloop\nendfacet\n`;
  const faces = ["0231", "4576", "0154", "2673", "0462", "1375"].map((face) => [...face].map(Number));
  return `solid box\n${faces.map(([a, b, c, d]) => facet([a, b, c]) + facet([a, c, d])).join("")}endsolid box\n`;
}
