/** The editor's changes to the design. Each is one step to undo. */
import { batch } from "@preact/signals";
import type { Point } from "../generated/plimsoll";
import { remove } from "../forms/list";
import { unitSize } from "../forms/units";
import { edit, read, readList } from "../state/document";
import { t } from "../state/locale";
import { notify } from "../state/notice";
import { isObject, type Json, type JsonObject } from "../state/pointer";
import { clearFocus, setFocus } from "../state/view";
import { flangesOf, type Moves } from "./move";
import { cross, direction, distance, dot, givenSide, isSame, least, liesOn, lines, middle, minus } from "./plates";
import { PLATES, plus, selected, shifted, tidy, type Ends, type Line } from "./plates";

const USUAL_THICKNESS_MM = 12;
const USUAL_SPACING_M = 0.7;
const USUAL_PROFILE = "HP200x10";

const placed = ([from, to]: Ends) => ({ from_m: tidy(from), to_m: tidy(to) });

/** Rounds a length to tenths of the unit that is shown. */
function toTenths(length: number): number {
  const unit = unitSize(`${PLATES}/0/from_m/0`);
  return (unit * Math.max(Math.round((10 * length) / unit), 1)) / 10;
}

function plateAt(index: number | undefined): JsonObject {
  const plate = read(`${PLATES}/${index}`);
  return isObject(plate) ? plate : {};
}

/** The thickness and steel of a plate, for a new one like it. */
function steelOf(index: number | undefined): JsonObject {
  const kept = Object.entries(plateAt(index)).filter(([key]) => /^(thickness|yield|corrosion)_/.test(key));
  return { thickness_mm: USUAL_THICKNESS_MM, ...Object.fromEntries(kept) };
}

/** An arc keeps its shape when its edges move, so its radius goes with its chord. */
function replaced(index: number, ends: Ends): JsonObject {
  const plate: JsonObject = { ...plateAt(index), ...placed(ends) };
  const before = lines.value.find((line) => line.index === index);
  if (!before?.isArc || typeof plate.radius_m !== "number" || isSame(...before.ends)) return plate;
  return { ...plate, radius_m: Number(((plate.radius_m * distance(...ends)) / distance(...before.ends)).toFixed(6)) };
}

/** Moves some plates and adds others, of which the first is then selected. */
export function change(moves: Moves, added: Json[] = []): void {
  const plates = readList(PLATES).map((plate, index) => {
    const ends = moves.get(index);
    return ends ? replaced(index, ends) : plate;
  });
  batch(() => {
    edit({ [PLATES]: [...plates, ...added] });
    if (added.length > 0) setFocus("member", plates.length);
  });
}

const add = (...plates: Json[]) => change(new Map(), plates);

export const addPlate = (ends: Ends) => add({ ...placed(ends), ...steelOf(selected.value) });

/** The middle and the depth of the section. */
function extent() {
  const [ys, zs] = ([0, 1] as const).map((axis) => lines.value.flatMap(({ ends }) => ends.map((end) => end[axis])));
  const span = (values: number[] = []): Point => [Math.min(...values), Math.max(...values)];
  const [[port, starboard], [keel, top]] = [span(ys), span(zs)];
  const centre: Point = [givenSide.value === 0 ? (port + starboard) / 2 : 0, (keel + top) / 2];
  return { centre, depth: top - keel || 5 };
}

/** The side of a plate that faces the middle of the section, and the unit vector that way. */
function inside({ ends }: Line): { side: string; normal: Point } {
  const [dy, dz] = direction(ends);
  const isLeft = cross([dy, dz], minus(extent().centre, middle(ends))) >= 0;
  return isLeft ? { side: "left", normal: [-dz, dy] } : { side: "right", normal: [dz, -dy] };
}

/** A web at the middle of the plate, with a flange across its free edge. */
export function addGirder(line: Line): void {
  const height = toTenths(extent().depth / 12);
  const [root, along] = [middle(line.ends), direction(line.ends)];
  const tip = plus(root, inside(line).normal, height);
  const half = toTenths(height / 2) / 2;
  const flange: Ends = [plus(tip, along, -half), plus(tip, along, half)];
  add(
    { name: t("editor.web"), ...placed([root, tip]), ...steelOf(line.index) },
    { name: t("editor.flange"), ...placed(flange), ...steelOf(line.index) },
  );
}

/** Stiffens a bare plate at a usual spacing, or gives a stiffened one a stiffener more. */
export function addStiffeners(line: Line): void {
  const pointer = `${PLATES}/${line.index}/stiffeners`;
  const count = read(`${pointer}/count`);
  const spaced = Math.max(Math.round(distance(...line.ends) / USUAL_SPACING_M) - 1, 1);
  const profiles = lines.value.map(({ index }) => read(`${PLATES}/${index}/stiffeners/profile`));
  const isBare = typeof count !== "number" || count === 0;
  edit({
    [`${pointer}/count`]: isBare ? spaced : count + 1,
    [`${pointer}/profile`]: read(`${pointer}/profile`) ?? profiles.find(Boolean) ?? USUAL_PROFILE,
    [`${pointer}/side`]: read(`${pointer}/side`) ?? (isBare ? inside(line).side : undefined),
  });
}

/** Rounds the lowest, outermost corner where just two flat plates meet: one of the selected plate's, if it has any. */
export function addBilge(): void {
  const [all, { centre, depth }] = [lines.value, extent()];
  const corners = all.flatMap((line) =>
    line.ends.flatMap((at) => {
      const pair = all.filter((other) => liesOn(other, at));
      const legs = pair.map(({ index, ends }) => {
        const end = isSame(ends[0], at) ? 0 : 1;
        return { index, ends, end, away: direction([at, ends[end === 0 ? 1 : 0]]), width: distance(...ends) };
      });
      const [a, b] = legs;
      const isCorner = pair.length === 2 && pair.every((it) => !it.isArc && it.ends.some((end) => isSame(end, at)));
      if (!a || !b || !isCorner || Math.abs(cross(a.away, b.away)) < 0.2) return [];
      const inward = plus(a.away, b.away);
      const isBilge = inward[1] > 0 && inward[0] * (at[0] - centre[0]) < 0;
      return isBilge ? [{ at, a, b, isChosen: line.index === selected.value }] : [];
    }),
  );
  const chosen = corners.filter((corner) => corner.isChosen);
  const corner = least(chosen.length > 0 ? chosen : corners, ({ at }) => at[1] - Math.abs(at[0] - centre[0]));
  if (!corner) return notify("error", t("editor.no_corner"));
  const { at, a, b } = corner;
  const tangent = Math.tan(Math.acos(dot(a.away, b.away)) / 2);
  const radius = Math.min(toTenths(depth / 8), (tangent * Math.min(a.width, b.width)) / 2);
  const cut = (leg: typeof a) => plus(at, leg.away, radius / tangent);
  const moves: Moves = new Map([a, b].map((leg) => [leg.index, leg.ends.with(leg.end, cut(leg)) as Ends]));
  const ends: Ends = cross(a.away, b.away) < 0 ? [cut(a), cut(b)] : [cut(b), cut(a)];
  const radius_m = Number(radius.toFixed(7));
  change(moves, [{ name: t("editor.bilge_name"), ...placed(ends), ...steelOf(a.index), radius_m }]);
}

/** The copy stands clear of its original, towards the middle of the section. */
export function copyPlate(line: Line): void {
  const by = plus([0, 0], inside(line).normal, toTenths(extent().depth / 10));
  if (line.ends.some(([y]) => (y + by[0]) * givenSide.value < 0)) by[0] = -by[0];
  const copied = [line, ...flangesOf(lines.value, line)];
  add(...copied.map(({ index, ends }) => ({ ...plateAt(index), ...placed(shifted(ends, by)) })));
}

export function deletePlate({ index }: Line): void {
  batch(() => {
    remove(PLATES, index);
    clearFocus("member");
  });
}
