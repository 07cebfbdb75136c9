/** What a control knows about the field at its pointer. */
import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { field_info, type FieldInfo } from "../generated/plimsoll";
import { read } from "../state/document";
import { perLocale } from "../state/locale";
import { answer } from "../state/results";

export const infoAt = perLocale((pointer, locale): FieldInfo => {
  const info = field_info(pointer, locale);
  if (!info) throw new Error(`The design has no field at ${pointer}`);
  return info;
});

/** The value of `select`, which renders its component again only when that value changes. */
export function useSelected<T>(select: () => T, pointer: string): T {
  return useMemo(() => computed(select), [pointer]).value;
}

export const useStored = (pointer: string) => useSelected(() => read(pointer), pointer);

export const useIsGiven = (pointer: string) => useSelected(() => read(pointer) !== undefined, pointer);

export const useCause = (pointer: string) =>
  useSelected(() => answer.value.faults.find((fault) => fault.pointer === pointer)?.cause, pointer);

export const inheritedAt = (pointer: string) => answer.value.inherited.find((entry) => entry.pointer === pointer);

export const errorId = (pointer: string) => `${pointer}:error`;

/** The attributes that tie a control to its label and its error, and let a working find it. */
export function useControl(pointer: string) {
  const invalid = useCause(pointer) !== undefined;
  return { id: pointer, "aria-invalid": invalid, "aria-describedby": invalid ? errorId(pointer) : undefined };
}
