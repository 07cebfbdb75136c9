import { computed } from "@preact/signals";
import { message, type Language, type Locale, type Units } from "../generated/plimsoll";
import { preference } from "./preference";

const LANGUAGES: Language[] = ["en", "ar"];
export const UNITS: Units[] = ["si", "technical", "imperial"];

export const language = preference("language", navigator.language.slice(0, 2));
export const units = preference("units", "si");

export const locale = computed<Locale>(() => ({
  language: LANGUAGES.find((known) => known === language.value) ?? "en",
  units: UNITS.find((known) => known === units.value) ?? "si",
}));

/** Keeps what `find` gives for each key until the locale changes. */
export function perLocale<T>(find: (key: string, locale: Locale) => T): (key: string) => T {
  const known = computed(() => ({ locale: locale.value, found: new Map<string, T>() }));
  return (key) => {
    const { locale, found } = known.value;
    if (!found.has(key)) found.set(key, find(key, locale));
    return found.get(key) as T;
  };
}

/** A message as the catalogue has it, if it does. */
export const wordsOf = perLocale((key, { language }) => message(key, language));

/** A message of the catalogue, with its `{placeholders}` filled. A missing one comes out as `⟦key⟧`. */
export function t(key: string, values: Record<string, string | number> = {}): string {
  const isolate = (text: string) => (locale.value.language === "ar" ? `\u2068${text}\u2069` : text);
  return wordsOf(key)?.replace(/\{(\w+)\}/g, (_, name: string) => isolate(String(values[name]))) ?? `⟦${key}⟧`;
}
