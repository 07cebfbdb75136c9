/** Where a dragged point comes to rest. */
import type { Point } from "../generated/plimsoll";
import { distance, least, nearestOn, tidy, type Line } from "./plates";

/** How near, in pixels, a point is drawn to an end or a plate. Lines through other ends draw it from half as far. */
const REACH = 9;
const FINEST_GRID = 2.5;

export interface Scale {
  /** Metres to a pixel. */
  pixel: number;
  grid: number;
}

/** `unit` is the size in metres of the unit that is shown, in which the grid is a round number. */
export function scaleOf(pixel: number, unit: number): Scale {
  const finest = (FINEST_GRID * pixel) / unit;
  const decade = 10 ** Math.floor(Math.log10(finest));
  return { pixel, grid: unit * decade * ([1, 2, 5].find((it) => it * decade >= finest) ?? 10) };
}

export interface Snap {
  at: Point;
  /** What caught it, the firmest first: an end, a plate, or only lines and the grid. */
  rank: 0 | 1 | 2;
}

/** `guides` are further points to stay level or plumb with, ahead of any other. */
export function snap(point: Point, fixed: Line[], guides: Point[], { pixel, grid }: Scale): Snap {
  const reach = REACH * pixel;
  const ends = fixed.flatMap((line) => line.ends);
  const end = least(ends, (it) => distance(it, point));
  if (end && distance(end, point) < reach) return { at: end, rank: 0 };

  const aligned = (axis: 0 | 1) => {
    const gap = (it: Point) => Math.abs(it[axis] - point[axis]);
    const near = (points: Point[]) =>
      least(
        points.filter((it) => gap(it) < reach / 2),
        gap,
      );
    return (near([[0, 0], ...guides]) ?? near(ends))?.[axis] ?? Math.round(point[axis] / grid) * grid;
  };
  const at: Point = [aligned(0), aligned(1)];
  const gap = ({ ends }: Line) => distance(nearestOn(ends, point), point);
  const plate = least(
    fixed.filter((line) => !line.isArc && gap(line) < reach),
    gap,
  );
  return plate ? { at: tidy(nearestOn(plate.ends, at)), rank: 1 } : { at: tidy(at), rank: 2 };
}
