// A closed hull of any size, in each kind of file.

const [LENGTH, BREADTH, DEPTH] = [130, 20, 16];

/** The vertices, and 2 × rings × around triangles of their indices. The keel is on z = 0. */
export function ellipsoid(rings, around) {
  const point = (ring, corner) => {
    const [along, round] = [(Math.PI * ring) / (rings + 1), (2 * Math.PI * corner) / around];
    const girth = ring > rings ? 0 : Math.sin(along);
    const unit = [1 - Math.cos(along), girth * Math.cos(round), 1 + girth * Math.sin(round)];
    return [(unit[0] * LENGTH) / 2, (unit[1] * BREADTH) / 2, (unit[2] * DEPTH) / 2];
  };
  const vertices = Array.from({ length: (rings + 2) * around }, (_, at) => point(Math.floor(at / around), at % around));
  const index = (ring, corner) => ring * around + (corner % around);
  const triangles = [];
  for (let ring = 1; ring <= rings; ring++) {
    for (let corner = 0; corner < around; corner++) {
      const [a, b] = [index(ring, corner), index(ring, corner + 1)];
      triangles.push([a, b, index(ring + 1, corner + 1)], [b, a, index(ring - 1, corner)]);
    }
  }
  return { vertices, triangles };
}

/** The same hull with every other face inward, and a hairline crack around every hundredth triangle. */
export function damaged({ vertices, triangles }) {
  const moved = [...vertices];
  const loosen = (vertex) => moved.push(vertices[vertex].map((value) => value + 1e-4)) - 1;
  const spoil = (corners, at) => (at % 100 === 50 ? corners.map(loosen) : at % 2 ? corners.toReversed() : corners);
  return { triangles: triangles.map(spoil), vertices: moved };
}

export function binaryStl({ vertices, triangles }) {
  const stl = Buffer.alloc(84 + 50 * triangles.length);
  stl.writeUInt32LE(triangles.length, 80);
  for (const [at, corners] of triangles.entries()) {
    const numbers = corners.flatMap((vertex) => vertices[vertex]);
    numbers.forEach((value, index) => stl.writeFloatLE(value, 96 + 50 * at + 4 * index));
  }
  return stl;
}

const words = (vertex) => vertex.map((value) => value.toFixed(6)).join(" ");

export function textStl({ vertices, triangles }) {
  const loop = (corners) => corners.map((vertex) => `vertex ${words(vertices[vertex])}\n`).join("");
  const facets = triangles.map((corners) => `facet normal 0 0 0\nouter loop\n${loop(corners)}endloop\nendfacet\n`);
  return `solid\n${facets.join("")}endsolid\n`;
}

export function obj({ vertices, triangles }) {
  const faces = triangles.map((corners) => `f ${corners.map((vertex) => vertex + 1).join(" ")}\n`);
  return vertices.map((vertex) => `v ${words(vertex)}\n`).join("") + faces.join("");
}

/** Rows of x, y and z for the port side: half as many as there are vertices. */
export const offsets = ({ vertices }) =>
  `x y z\n${vertices
    .filter(([, y]) => y > 1e-9)
    .map(words)
    .join("\n")}`.replaceAll(" ", ",");
