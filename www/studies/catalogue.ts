/** Which studies belong to which step, and those that each step offers to start from. */
import { computed } from "@preact/signals";
import type { Step } from "../generated/plimsoll";
import { areProposed, conditionCount } from "../state/conditions";
import { read, readList } from "../state/document";
import { isWithin } from "../state/pointer";
import { focus, step } from "../state/view";

export interface StudiesOfStep {
  /** The parts of the results that are shown on this step. */
  parts: string[];
  /** The inputs to start from. */
  inputs: string[];
  /** What such a study gathers at first. */
  results: string[];
}

const ship = (...names: string[]) => names.map((name) => `/ship/${name}`);

/** The three of the plating, and then the four of the stiffener. */
export const PANEL_DIMENSIONS = [
  ...["span", "spacing", "thickness"],
  ...["web_height", "web_thickness", "flange_width", "flange_thickness"],
].map((name) => `/panel/${name}_mm`);

export function studiesOf(id: Step): StudiesOfStep | undefined {
  switch (id) {
    case "size":
      return {
        parts: ["/weights", "/ship"],
        inputs: ship("deadweight_t", "length_m"),
        results: ["lightship_t", "steel_t", "outfit_t", "machinery_t"].map((name) => `/weights/${name}`),
      };
    case "hull":
      return {
        parts: ["/hydrostatics", "/hull"],
        inputs: ship("breadth_m", "draught_m", "block_coefficient", "waterplane_coefficient"),
        results: ["kb_m", "bm_m", "km_m"].map((name) => `/hydrostatics/${name}`),
      };
    case "stability": {
      const last = Math.max(0, conditionCount() - 1);
      const condition = `/conditions/${Math.min(focus.value.condition ?? 0, last)}`;
      return {
        parts: ["/conditions"],
        inputs: [...ship("breadth_m", "depth_m", "draught_m"), ...(areProposed() ? [] : [`${condition}/kg_m`])],
        results: ["gz_m", "gm_m", "gz_max_m"].map((name) => `${condition}/${name}`),
      };
    }
    case "section":
      return {
        parts: ["/section", "/loads"],
        inputs: [...ship("length_m", "breadth_m"), "/section/yield_mpa"],
        results: ["/section/modulus_deck_m3", "/section/required_modulus_m3"],
      };
    case "panel":
      return {
        parts: ["/panel"],
        inputs: PANEL_DIMENSIONS,
        results: ["herzog_mpa", "paik_lee_mpa", "load_shortening_mpa"].map((name) => `/panel/${name}`),
      };
    default:
      return undefined;
  }
}

export const belongsHere = (result: unknown) =>
  typeof result === "string" && (studiesOf(step.value)?.parts ?? []).some((part) => isWithin(result, part));

const indices = computed(() =>
  JSON.stringify(readList("/studies").flatMap((_, at) => (belongsHere(read(`/studies/${at}/results/0`)) ? [at] : []))),
);

/** The studies whose first result is one of this step's. Through their text, the same indices stay the same list. */
export const studiesHere = computed(() => JSON.parse(indices.value) as number[]);
