/** The lessons. Each has the messages `lesson.<id>` and its `.question`, `.now` and `.why`. */
import type { Span } from "../forms/Slider";
import type { Step, Width } from "../generated/plimsoll";
import type { JsonObject } from "../state/pointer";
import { BARGE, BARGE_WITH_HOLDS, BARGE_WITH_TANK, CARGO_SHIP, LOLLING_BARGE, PANEL } from "./designs";

export interface Lesson {
  id: string;
  step: Step;
  /** A design, or the name of an example. */
  design: JsonObject | string;
  /** Each spans the values over which the explanation holds. `title` is the key of a heading over it. */
  sliders: { pointer: string; span: Span; title?: string }[];
  /** The step's cards that are shown, in this order. */
  cards: Record<string, Width>;
  /** The id of the figure for each placeholder of `lesson.<id>.now`. */
  quotes: Record<string, string>;
}

const slider = (pointer: string, min: number, max: number, step: number, title?: string) => ({
  pointer,
  span: { min, max, step },
  title,
});
const hold = (index: number, name: string) =>
  slider(`/conditions/0/items/${index}/mass_t`, 0, 2400, 50, `lesson.${name}`);
const plate = (index: number, name: string) =>
  slider(`/section/plates/${index}/thickness_mm`, 10, 30, 0.5, `lesson.${name}`);

const CURVE = {
  step: "stability",
  design: BARGE,
  cards: { gz_curve: "half", heeled_section: "half", characteristics: "full" },
  quotes: {
    gm: "characteristics/stability.gm",
    greatest: "characteristics/criteria.gz_max",
    edge: "characteristics/criteria.deck_edge",
    vanishing: "characteristics/criteria.vanishing",
    loll: "characteristics/criteria.loll",
  },
} as const;

export const LESSONS: Lesson[] = [
  { ...CURVE, id: "breadth", sliders: [slider("/ship/breadth_m", 13, 20, 0.1)] },
  { ...CURVE, id: "depth", sliders: [slider("/ship/depth_m", 6, 11, 0.1)] },
  { ...CURVE, id: "draught", sliders: [slider("/ship/draught_m", 3, 7, 0.1)] },
  { ...CURVE, id: "kg", sliders: [slider("/conditions/0/kg_m", 3.5, 5.7, 0.05)] },
  { ...CURVE, id: "loll", design: LOLLING_BARGE, sliders: [slider("/conditions/0/kg_m", 5.4, 6.3, 0.02)] },
  {
    id: "slack_tanks",
    step: "stability",
    design: BARGE_WITH_TANK,
    sliders: [slider("/conditions/0/tanks/0/fill", 0, 1, 0.05)],
    cards: { gz_curve: "half", heeled_section: "half", weight_table: "full", characteristics: "full" },
    quotes: { gm: CURVE.quotes.gm, loss: "weight_table/loading.free_surface" },
  },
  {
    id: "approximate",
    step: "stability",
    design: CARGO_SHIP,
    sliders: [
      slider("/ship/breadth_m", 17, 21, 0.1),
      slider("/ship/depth_m", 10, 13, 0.1),
      slider("/conditions/0/kg_m", 5.5, 6.9, 0.05),
    ],
    cards: { approximate: "half", approximate_table: "half", characteristics: "full" },
    quotes: { gm: CURVE.quotes.gm, estimate: "approximate/approximate.gm" },
  },
  {
    id: "steel_weight",
    step: "size",
    design: "from-deadweight",
    sliders: [slider("/ship/deadweight_t", 5000, 20000, 250)],
    cards: { steel_chart: "half", steel_table: "half", lightship: "full" },
    quotes: {},
  },
  {
    id: "hogging",
    step: "stability",
    design: BARGE_WITH_HOLDS,
    sliders: [hold(1, "aft_hold"), hold(2, "middle_hold"), hold(3, "forward_hold")],
    cards: { load_curves: "half", moment_curve: "half" },
    quotes: { moment: "moment_curve/bending.max_moment" },
  },
  {
    id: "modulus",
    step: "section",
    design: "general-cargo",
    sliders: [plate(5, "deck"), plate(3, "side"), plate(0, "bottom")],
    cards: { section_drawing: "two_thirds", section_properties: "third" },
    quotes: {
      area: "section_properties/section.area",
      axis: "section_properties/section.neutral_axis",
      deck: "section_properties/section.modulus_deck",
      keel: "section_properties/section.modulus_keel",
    },
  },
  {
    id: "spacing",
    step: "panel",
    design: PANEL,
    sliders: [slider("/panel/spacing_mm", 450, 1000, 10), slider("/panel/thickness_mm", 9, 16, 0.5)],
    cards: { panel_strength: "half", panel_curves: "half", panel_drawing: "full" },
    quotes: { slenderness: "panel_strength/panel.plate_slenderness", strength: "panel_strength/panel.paik_lee" },
  },
  {
    id: "cheapest",
    step: "optimise",
    design: "general-cargo",
    sliders: [slider("/prices/labour_kg_h", 20, 160, 5)],
    cards: { front: "full", front_saving: "half", front_section: "half", section_weight: "half", section_cost: "half" },
    quotes: {
      weight: "section_weight/cost.weight",
      cost: "section_cost/cost.cost",
      labour: "section_cost/cost.labour",
    },
  },
];
