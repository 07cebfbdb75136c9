/** The messages between the page and a worker. */
import type { Files } from "../state/document";

export interface Progress {
  /** The catalogue key of the work. */
  key: string;
  /** Absent if the work does not say how far it has come. */
  fraction?: number;
}

export type ToWorker =
  | { kind: "start"; module: WebAssembly.Module }
  /** `files` comes only when it differs from the last that this worker was sent. */
  | { kind: "job"; name: string; parameters: unknown[]; files: Files | undefined };

/** Jobs end in the order in which they were sent. */
export type FromWorker =
  | { kind: "loaded" }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; result: unknown }
  | { kind: "refused"; message: string }
  | { kind: "crashed"; message: string };
