/** Moving a plate or one of its ends, with what is joined to it following. */
import type { Point } from "../generated/plimsoll";
import { cross, direction, dot, isSame, liesOn, minus, nearestOn, plus, shifted, tidy } from "./plates";
import type { Ends, Line } from "./plates";

/** What is held: the first end, the second, or the whole plate. */
export type Grip = 0 | 1 | "whole";

/** New ends, by the plate's index. */
export type Moves = Map<number, Ends>;

export const held = ({ ends }: Line, grip: Grip): Point[] => (grip === "whole" ? ends : [ends[grip]]);

/** The plates that lie across an end of this one and touch nothing else, as a girder's flange does. */
export function flangesOf(all: Line[], web: Line): Line[] {
  const touches = (a: Line, b: Line) => a.ends.some((end) => liesOn(b, end));
  const isAcross = (line: Line) => touches(web, line) && !touches(line, web);
  const isAlone = (line: Line) =>
    all.every((it) => it === line || it === web || !(touches(it, line) || touches(line, it)));
  return all.filter((line) => line !== web && isAcross(line) && isAlone(line));
}

/** Where a plate that ended at `end` meets another plate's new line, keeping its own direction if it can. */
function meeting(own: Ends, end: Point, other: Ends): Point {
  const [along, across] = [direction(own), direction(other)];
  const sine = cross(along, across);
  const reach = Math.abs(sine) < 0.1 ? 0 : cross(minus(other[0], end), across) / sine;
  return nearestOn(other, plus(end, along, reach));
}

/**
 * The further ends that a whole plate takes with it, each with its move. The strakes in line with it stay in line, and
 * an arc at their end slides along the plate beyond.
 */
function inTow(all: Line[], line: Line, by: Point): [Point, Point][] {
  const along = direction(line.ends);
  const across = plus(by, along, -dot(by, along));
  const towed: [Point, Point][] = [];
  const reached = [...line.ends];
  for (const point of line.isArc ? [] : reached) {
    for (const next of all.filter(({ ends }) => ends.some((end) => isSame(end, point)))) {
      const far = next.ends.find((end) => !reached.some((it) => isSame(it, end)));
      if (!far) continue;
      if (next.isArc) {
        const beyond = all.find((it) => !it.isArc && liesOn(it, far));
        const slide = beyond && direction(beyond.ends);
        if (slide) towed.push([far, plus([0, 0], slide, dot(across, slide))]);
      } else if (Math.abs(cross(along, direction(next.ends))) < 1e-6) {
        reached.push(far);
        towed.push([far, across]);
      }
    }
  }
  return towed;
}

export function moved(all: Line[], line: Line, grip: Grip, by: Point, joined: boolean): Moves {
  const moves: Moves = new Map();
  const moveEnds = (among: Line[], from: Point, to: Point) => {
    for (const { index, ends } of among) {
      for (const end of [0, 1] as const) {
        if (isSame(ends[end], from)) moves.set(index, (moves.get(index) ?? ends).with(end, tidy(to)) as Ends);
      }
    }
  };
  const points = held(line, grip);
  for (const point of points) moveEnds(joined ? all : [line], point, plus(point, by));
  if (!joined) return moves;
  const towed = grip === "whole" ? inTow(all, line, by) : [];
  for (const [point, move] of towed) moveEnds(all, point, plus(point, move));

  // An end that stood on a plate which has moved goes with it, and may move a further plate in its turn.
  const settled = [...points, ...towed.map(([point]) => point)];
  for (const [index] of moves) {
    const [base, now] = [all.find((it) => it.index === index), moves.get(index)];
    if (!base || !now || base.isArc) continue;
    for (const { ends } of all) {
      for (const end of ends) {
        if (!liesOn(base, end) || [...base.ends, ...settled].some((it) => isSame(it, end))) continue;
        const to = meeting(ends, end, now);
        if (isSame(to, end)) continue;
        settled.push(end);
        moveEnds(all, end, to);
      }
    }
  }
  for (const web of all) {
    const now = moves.get(web.index);
    for (const flange of now ? flangesOf(all, web) : []) {
      const end = liesOn(flange, web.ends[0]) ? 0 : 1;
      if (!now || moves.has(flange.index)) continue;
      moves.set(flange.index, shifted(flange.ends, minus(now[end], web.ends[end])).map(tidy) as Ends);
    }
  }
  return moves;
}
