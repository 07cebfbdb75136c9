import { signal } from "@preact/signals";

export interface Notice {
  kind: "done" | "error";
  text: string;
}

const SHOWN_MS = 5000;
let timer: number | undefined;

/** The outcome of the last action that has no field to report at. An error stays until it is dismissed. */
export const notice = signal<Notice | undefined>(undefined);

export function notify(kind: Notice["kind"], text: string): void {
  clearTimeout(timer);
  notice.value = { kind, text };
  if (kind === "done") timer = setTimeout(() => (notice.value = undefined), SHOWN_MS);
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
