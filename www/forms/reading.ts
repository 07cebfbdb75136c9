/** Says how a typed number was read, where its comma could have meant thousands. */
import { signal } from "@preact/signals";
import { doubtful_reading } from "../generated/plimsoll";
import { read } from "../state/document";
import { t } from "../state/locale";
import { isWithin, type Json } from "../state/pointer";
import { useSelected } from "./field";

const doubts = signal<{ pointer: string; value: number; reading: string }[]>([]);

export function noteReading(pointer: string, typed: string, value: Json | undefined): void {
  const reading = doubtful_reading(typed);
  const others = doubts.value.filter((doubt) => doubt.pointer !== pointer);
  doubts.value = reading !== undefined && typeof value === "number" ? [...others, { pointer, value, reading }] : others;
}

/** The note for a field, or for the fields of a row. It lasts while the field holds the value. */
export function useReading(within: string): string {
  const notes = () =>
    doubts.value
      .filter(({ pointer, value }) => isWithin(pointer, within) && read(pointer) === value)
      .map(({ reading }) =>
        t("number.read_as", { number: String(parseFloat(reading)), whole: reading.replace(".", "") }),
      );
  return useSelected(() => notes().join(" "), within);
}
