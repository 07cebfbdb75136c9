/** Between the SI values that the design stores and the numbers in its fields. */
import { read_field, show_field } from "../generated/plimsoll";
import { readList } from "../state/document";
import { locale, perLocale } from "../state/locale";
import { valueAt } from "../state/pointer";

const TYPED_FIGURES = 10;
const CONVERTED_FIGURES = 6;

/** The size, in the stored unit, of the unit that a field shows. */
export const unitSize = perLocale((pointer, locale) => read_field("1", pointer, locale) ?? 1);

/** A converted value without its round-off, so that 10 ft is stored as 3.048. */
export const tidied = (value: number) => Number(value.toPrecision(14));

/** What was typed in this unit comes back whole. What was converted to it, and so never ends, is rounded. */
export function showNumber(value: number, pointer: string): string {
  const whole = show_field(value, TYPED_FIGURES, pointer, locale.value);
  const ends = unitSize(pointer) === 1 || whole === show_field(value, TYPED_FIGURES - 2, pointer, locale.value);
  return ends ? whole : show_field(value, CONVERTED_FIGURES, pointer, locale.value);
}

/** The value to store, or the text itself if it is no number. Text that shows one of the `held` values keeps it exactly. */
export function readNumber(text: string, pointer: string, held: unknown[]): number | string {
  const kept = held.find((value): value is number => typeof value === "number" && showNumber(value, pointer) === text);
  const value = read_field(text, pointer, locale.value);
  if (value === undefined || unitSize(pointer) === 1) return value ?? text;
  return kept ?? tidied(value);
}

/** For the edge of a plate, the same coordinate of every edge, so that one typed as another is shown meets it exactly. */
export function edgesBeside(pointer: string): unknown[] {
  const [, list, axis] = /^(.*)\/\d+\/(?:from|to)_m\/(\d)$/.exec(pointer) ?? [];
  const plates = list === undefined ? [] : readList(list);
  return plates.flatMap((plate) => ["from", "to"].map((end) => valueAt(plate, `/${end}_m/${axis}`)));
}
