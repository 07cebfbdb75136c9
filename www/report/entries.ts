/** The inputs of a design in words: labels, values and units as its forms show them. */
import { showNumber } from "../forms/units";
import { field_info, show_field } from "../generated/plimsoll";
import { locale, t } from "../state/locale";
import { isObject, valueAt, type Json, type JsonObject } from "../state/pointer";

/** The parts of a design that say what to show, and describe nothing of the ship. */
const PRESENTATION = ["plimsoll", "name", "studies", "lesson", "exercise"];

export const inputsOf = (design: JsonObject): JsonObject =>
  Object.fromEntries(Object.entries(design).filter(([part]) => !PRESENTATION.includes(part)));

export const isList = (value: Json | undefined): value is JsonObject[] => Array.isArray(value) && value.some(isObject);

export const nameOf = ({ name }: JsonObject) => (typeof name === "string" && name.trim()) || t("report.unnamed");

/** The pointer of every value under a node. A list of numbers or words is one value. */
export function leaves(node: Json | undefined, pointer = ""): string[] {
  if (!isObject(node) && !isList(node)) return [pointer];
  return Object.entries(node).flatMap(([key, value]) => leaves(value, `${pointer}/${key}`));
}

export const labelAt = (pointer: string) => field_info(pointer, locale.value)?.label ?? pointer;

export function describeValue(value: Json | undefined, pointer: string, figures?: number) {
  const info = field_info(pointer, locale.value);
  const say = (it: Json | undefined): string => {
    if (Array.isArray(it)) return it.map(say).join(", ");
    if (typeof it === "number")
      return figures ? show_field(it, figures, pointer, locale.value) : showNumber(it, pointer);
    if (typeof it === "boolean") return t(it ? "report.yes" : "report.no");
    return typeof it === "string" ? (info?.choices.find(([choice]) => choice === it)?.[1] ?? it) : "";
  };
  return { label: info?.label ?? pointer, text: say(value), unit: info?.unit ?? "" };
}

export const describe = (design: JsonObject, pointer: string) => describeValue(valueAt(design, pointer), pointer);
