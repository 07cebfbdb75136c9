// A closed mesh of any size.

const [LENGTH, BREADTH, DEPTH] = [130, 20, 16];

/** A binary STL of 2 × rings × around triangles, with its keel on z = 0. */
export function ellipsoidStl(rings, around) {
  const point = (ring, corner) => {
    const [along, round] = [(Math.PI * ring) / (rings + 1), (2 * Math.PI * (corner % around)) / around];
    const girth = ring > rings ? 0 : Math.sin(along);
    const unit = [1 - Math.cos(along), girth * Math.cos(round), 1 + girth * Math.sin(round)];
    return [(unit[0] * LENGTH) / 2, (unit[1] * BREADTH) / 2, (unit[2] * DEPTH) / 2];
  };
  const count = 2 * rings * around;
  const stl = Buffer.alloc(84 + 50 * count);
  let at = stl.writeUInt32LE(count, 80);
  const write = (...corners) => {
    corners.flat().forEach((value, index) => stl.writeFloatLE(value, at + 12 + 4 * index));
    at += 50;
  };
  for (let ring = 1; ring <= rings; ring++) {
    for (let corner = 0; corner < around; corner++) {
      const [a, b] = [point(ring, corner), point(ring, corner + 1)];
      write(a, b, point(ring + 1, corner + 1));
      write(b, a, point(ring - 1, corner));
    }
  }
  return stl;
}
