/** Paints a hull with a depth buffer: no perspective, one light, and the bottom painted up to the water. */
import type { Block } from "../generated/plimsoll";

export type Model = Extract<Block, { kind: "model" }>;

/** Radians: round the ship from its starboard beam towards the bow, and above the water. */
export interface Eye {
  bearing: number;
  elevation: number;
}

type Triple = [number, number, number];

const TOPSIDES: Triple = [196, 208, 217];
const BOTTOM: Triple = [200, 80, 56];
const WATERLINE: Triple = [11, 98, 145];
/** Towards the light: to the right, up, and out of the screen. */
const LIGHT: Triple = [-0.3, 0.5, 0.81];

/** Each vertex in pixels right, up and towards the eye, filling the picture, and the pixels in one of its units. */
function project({ vertices }: Model, { bearing, elevation }: Eye, width: number, height: number) {
  const [sin, cos, rise, run] = [Math.sin(bearing), Math.cos(bearing), Math.sin(elevation), Math.cos(elevation)];
  const seen = new Float32Array(vertices.length);
  let [radius, tallest] = [1, 1];
  for (let at = 0; at < vertices.length; at += 3) {
    const [x = 0, y = 0, z = 0] = vertices.slice(at, at + 3);
    const near = x * sin - y * cos;
    const up = z * run - near * rise;
    seen.set([x * cos + y * sin, up, near * run + z * rise], at);
    [radius, tallest] = [Math.max(radius, Math.hypot(x, y)), Math.max(tallest, Math.abs(up))];
  }
  const scale = 0.48 * Math.min(width / radius, height / tallest);
  const centre = [width / 2, height / 2, 0];
  return { scale, seen: seen.map((length, at) => length * scale + (centre[at % 3] ?? 0)) };
}

export function paint(image: ImageData, model: Model, eye: Eye): void {
  const { width, height, data } = image;
  const { seen, scale } = project(model, eye, width, height);
  const depths = new Float32Array(width * height).fill(-Infinity);
  const lineWidth = width / 500;
  const corner = (index: number) => {
    const at = 3 * (model.triangles[index] ?? 0);
    const dry = typeof model.water === "number" ? ((model.vertices[at + 2] ?? 0) - model.water) * scale : width;
    return { x: seen[at] ?? 0, y: seen[at + 1] ?? 0, z: seen[at + 2] ?? 0, dry };
  };
  for (let first = 0; first < model.triangles.length; first += 3) {
    const [a, b, c] = [corner(first), corner(first + 1), corner(first + 2)];
    const [ux, uy, uz, vx, vy, vz] = [b.x - a.x, b.y - a.y, b.z - a.z, c.x - a.x, c.y - a.y, c.z - a.z];
    const [nx, ny, nz] = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
    if (nz <= 0) continue;
    const lit = 0.45 + 0.6 * Math.max(0, (nx * LIGHT[0] + ny * LIGHT[1] + nz * LIGHT[2]) / Math.hypot(nx, ny, nz));
    const [right, top] = [Math.max(a.x, b.x, c.x), Math.max(a.y, b.y, c.y)];
    for (let y = Math.ceil(Math.min(a.y, b.y, c.y)); y <= top; y++) {
      for (let x = Math.ceil(Math.min(a.x, b.x, c.x)); x <= right; x++) {
        const s = ((x - a.x) * vy - (y - a.y) * vx) / nz;
        const t = ((y - a.y) * ux - (x - a.x) * uy) / nz;
        const pixel = (height - 1 - y) * width + x;
        const depth = a.z + s * uz + t * vz;
        if (s < 0 || t < 0 || s + t > 1 || depth <= (depths[pixel] ?? Infinity)) continue;
        depths[pixel] = depth;
        const dry = a.dry + s * (b.dry - a.dry) + t * (c.dry - a.dry);
        const colour = dry > lineWidth ? TOPSIDES : dry < -lineWidth ? BOTTOM : WATERLINE;
        data[4 * pixel] = colour[0] * lit;
        data[4 * pixel + 1] = colour[1] * lit;
        data[4 * pixel + 2] = colour[2] * lit;
        data[4 * pixel + 3] = 255;
      }
    }
  }
}
