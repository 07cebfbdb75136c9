import { computed } from "@preact/signals";
import { catalogue, type Language, type Locale, type Units } from "../generated/plimsoll";
import { preference } from "./preference";

const LANGUAGES: Language[] = ["en", "ar"];
export const UNITS: Units[] = ["si", "technical", "imperial"];

export const language = preference("language", navigator.language.slice(0, 2));
export const units = preference("units", "si");

export const locale = computed<Locale>(() => ({
  language: LANGUAGES.find((known) => known === language.value) ?? "en",
  units: UNITS.find((known) => known === units.value) ?? "si",
}));

export const messages = computed((): Record<string, string> => {
  const entries = catalogue(locale.value.language).split("\0");
  return Object.fromEntries(entries.map((entry) => entry.split("\t") as [string, string]));
});

/** A message of the catalogue, with its `{placeholders}` filled. A missing one comes out as `⟦key⟧`. */
export function t(key: string, values: Record<string, string | number> = {}): string {
  const isolate = (text: string) => (locale.value.language === "ar" ? `\u2068${text}\u2069` : text);
  return messages.value[key]?.replace(/\{(\w+)\}/g, (_, name: string) => isolate(String(values[name]))) ?? `⟦${key}⟧`;
}
