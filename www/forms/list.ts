/** Edits of a list in the design, each one step to undo. */
import { edit, readList } from "../state/document";
import type { Json } from "../state/pointer";
import { useSelected } from "./field";

export const useLength = (pointer: string) => useSelected(() => readList(pointer).length, pointer);

export function appendAll(pointer: string, entries: Json[]): void {
  edit({ [pointer]: [...readList(pointer), ...entries] });
}

export const append = (pointer: string, entry: Json) => appendAll(pointer, [entry]);

export function duplicate(pointer: string, index: number): void {
  edit({ [pointer]: readList(pointer).flatMap((entry, at) => (at === index ? [entry, entry] : [entry])) });
}

export function remove(pointer: string, index: number): void {
  const rest = readList(pointer).toSpliced(index, 1);
  edit({ [pointer]: rest.length > 0 ? rest : undefined });
}
