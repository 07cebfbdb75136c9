/** The design's plates as lines, and the plane geometry that the editor needs. Lengths are in metres. */
import { computed } from "@preact/signals";
import type { Point } from "../generated/plimsoll";
import { read, readList } from "../state/document";
import { valueAt, type Json } from "../state/pointer";
import { focus } from "../state/view";

export const PLATES = "/section/plates";

/** Points this close together are one point. */
const TOUCHING = 1e-6;

export type Ends = [Point, Point];

export interface Line {
  /** Its place among the design's plates. */
  index: number;
  ends: Ends;
  isArc: boolean;
}

const isPoint = (value: Json | undefined): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every((it) => typeof it === "number");

/** The plates whose ends have been given. */
export const lines = computed(() =>
  readList(PLATES).flatMap((plate, index): Line[] => {
    const [from, to] = [valueAt(plate, "/from_m"), valueAt(plate, "/to_m")];
    const isArc = Boolean(valueAt(plate, "/radius_m"));
    return isPoint(from) && isPoint(to) ? [{ index, ends: [from, to], isArc }] : [];
  }),
);

export const selected = computed(() => {
  const index = focus.value.member;
  return index !== undefined && index in readList(PLATES) ? index : undefined;
});

export const selectedLine = computed(() => lines.value.find(({ index }) => index === selected.value));

/** The sign of y in the half that is given, or 0 if the section is given whole. */
export const givenSide = computed(() => {
  if (read("/section/mirror") !== true) return 0;
  return Math.sign(lines.value.reduce((sum, { ends }) => sum + middle(ends)[0], 0)) || 1;
});

export const plus = (a: Point, b: Point, times = 1): Point => [a[0] + times * b[0], a[1] + times * b[1]];
export const minus = (a: Point, b: Point) => plus(a, b, -1);
export const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point) => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point) => Math.hypot(...minus(a, b));
export const isSame = (a: Point, b: Point) => distance(a, b) < TOUCHING;
export const middle = ([from, to]: Ends) => plus(from, minus(to, from), 0.5);
export const direction = ([from, to]: Ends) => plus([0, 0], minus(to, from), 1 / (distance(from, to) || 1));
export const shifted = ([from, to]: Ends, by: Point): Ends => [plus(from, by), plus(to, by)];

/** Without round-off, yet close enough to stay on a sloping plate. */
export const tidy = ([y, z]: Point): Point => [Number(y.toFixed(7)) + 0, Number(z.toFixed(7)) + 0];

export function nearestOn(ends: Ends, point: Point): Point {
  const along = dot(minus(point, ends[0]), direction(ends));
  return plus(ends[0], direction(ends), Math.min(Math.max(along, 0), distance(...ends)));
}

export const liesOn = ({ ends, isArc }: Line, point: Point) =>
  isArc ? ends.some((end) => isSame(end, point)) : isSame(nearestOn(ends, point), point);

/** The item with the least score. */
export function least<T>(items: T[], score: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, it) => (best === undefined || score(it) < score(best) ? it : best),
    undefined,
  );
}
