/** The open design, the files that it names, and their history. Every edit goes through here. */
import { computed, signal } from "@preact/signals";
import { valueAt, withValue, type Json, type JsonObject } from "./pointer";

export type Files = Record<string, Uint8Array>;

export interface Snapshot {
  /** The design as typed, so it may hold text where the format wants a number. */
  design: JsonObject;
  files: Files;
  /** The id of the lesson that it was opened for, which so follows it through undo and redo. */
  lesson?: string;
  /** The design as it was opened. Its edits share this object, and with it one draft in the autosave. */
  origin?: { design: JsonObject };
}

const HISTORY_LENGTH = 200;
/** Edits of one field that follow each other this closely are undone together. */
const COALESCE_MS = 1000;

const history = signal<{ past: Snapshot[]; present: Snapshot; future: Snapshot[] }>({
  past: [],
  present: { design: {}, files: {} },
  future: [],
});
let lastEdit: { pointer: string; time: number } | undefined;
let slid: Snapshot | undefined;

/** Whether this document is the last move of a slider. */
export const isSlid = (document: Snapshot) => document === slid;

export const snapshot = computed(() => history.value.present);
export const design = computed(() => snapshot.value.design);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

export const read = (pointer: string) => valueAt(design.value, pointer);

export function readList(pointer: string): Json[] {
  const list = read(pointer);
  return Array.isArray(list) ? list : [];
}

/** A document that has just been opened, and is no edit of the one before. */
export const fresh = (opened: Snapshot): Snapshot => ({ ...opened, origin: { design: opened.design } });

/** Sets the first document, with nothing to undo. */
export function begin(present: Snapshot): void {
  history.value = { past: [], present, future: [] };
}

/** Puts a document in the present one's place, with no step to undo. */
export function substitute(present: Snapshot): void {
  history.value = { ...history.value, present };
}

/** Replaces the document as one step that can be undone. */
export function commit(next: Snapshot): void {
  const { past, present } = history.value;
  lastEdit = undefined;
  history.value = { past: [...past.slice(1 - HISTORY_LENGTH), present], present: next, future: [] };
}

function edited(changes: Record<string, Json | undefined>): Snapshot {
  const next = Object.entries(changes).reduce((root, [at, value]) => withValue(root, at, value), design.value);
  return { ...snapshot.value, design: next };
}

/** Sets or removes values, by pointer, as one step that can be undone. */
export function edit(changes: Record<string, Json | undefined>): void {
  commit(edited(changes));
}

/** Sets a value as part of a run of keystrokes or slider moves. */
export function adjust(pointer: string, value: Json | undefined, by?: "slider"): void {
  const time = performance.now();
  const next = edited({ [pointer]: value });
  slid = by === "slider" ? next : undefined;
  if (lastEdit?.pointer === pointer && time - lastEdit.time < COALESCE_MS) {
    history.value = { ...history.value, present: next };
  } else {
    commit(next);
  }
  lastEdit = { pointer, time };
}

export function undo(): void {
  const { past, present, future } = history.value;
  const previous = past.at(-1);
  lastEdit = undefined;
  if (previous) history.value = { past: past.slice(0, -1), present: previous, future: [present, ...future] };
}

export function redo(): void {
  const { past, present, future } = history.value;
  const [next, ...rest] = future;
  lastEdit = undefined;
  if (next) history.value = { past: [...past, present], present: next, future: rest };
}
