/** The designs that lessons start from, where no example serves. */
import type { JsonObject } from "../state/pointer";

const LENGTH_M = 95;

const box = (depth_m: number, condition: JsonObject): JsonObject => ({
  plimsoll: 1,
  ship: { length_m: LENGTH_M, breadth_m: 14, depth_m, draught_m: 5 },
  hull: { kind: "box" },
  conditions: [condition],
});

const item = (mass_t: number, from_x_m: number, to_x_m: number) => ({ mass_t, from_x_m, to_x_m, vcg_m: 4 });

export const BARGE = box(8, { kg_m: 5 });
export const LOLLING_BARGE = box(10, { kg_m: 5.9 });

export const BARGE_WITH_TANK = box(7.5, {
  items: [{ ...item(6000, 0, LENGTH_M), vcg_m: 4.6 }],
  tanks: [{ box_m: [37.5, 57.5, -6, 6, 0.5, 3.5], fill: 0.5, density_t_m3: 0.85 }],
});

/** The lightship, then the aft, middle and forward holds. */
export const BARGE_WITH_HOLDS = box(8, {
  items: [item(1500, 0, LENGTH_M), item(1200, 0, 30), item(2000, 30, 65), item(1200, 65, LENGTH_M)],
});

export const CARGO_SHIP: JsonObject = {
  plimsoll: 1,
  ship: { length_m: 130, breadth_m: 18, depth_m: 11, draught_m: 8, block_coefficient: 0.75 },
  hull: { kind: "parametric" },
  conditions: [{ kg_m: 6.5 }],
};

export const PANEL: JsonObject = {
  plimsoll: 1,
  panel: { span_mm: 2400, spacing_mm: 700, thickness_mm: 12, profile: "T250x10+90x14", plate_yield_mpa: 315 },
};
