/** The designs that this browser keeps, each under a key of its own in local storage. docs/sharing.md gives the format. */
import { isObject, type JsonObject } from "./pointer";
import { deleteFiles } from "./stored-files";

export interface Draft {
  key: string;
  /** When it was written, in milliseconds since 1970. */
  time: number;
  /** The path of the saved page that it was made in, or nothing. A browser may give all local files one storage. */
  owner: string;
  /** Whether it has changed since it was opened, so that there may be no other copy. */
  edited: boolean;
  design: JsonObject;
  /** The key of its files, if it has any. */
  files?: string;
}

const PREFIX = "plimsoll.draft.";
/** They are counted apart, so that leafing through the examples pushes out nobody's work. */
const MOST_EDITED = 12;
const MOST_UNEDITED = 4;

export const newKey = () => PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");

function readDraft(key: string): Draft[] {
  try {
    const draft = JSON.parse(localStorage.getItem(key) ?? "") as Draft;
    return isObject(draft.design) && !Number.isNaN(new Date(draft.time).getTime()) ? [{ ...draft, key }] : [];
  } catch {
    return [];
  }
}

/** Those that can be read, latest first. */
export function drafts(): Draft[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap(readDraft).sort((one, other) => other.time - one.time);
  } catch {
    return [];
  }
}

export const namesFiles = (list: Draft[], key: string) => list.some(({ files }) => files === key);

/** Writes a draft, then drops the oldest of those `before` it, and their files. Throws if storage is full or blocked. */
export function writeDraft(draft: Draft, before: Draft[]): void {
  localStorage.setItem(draft.key, JSON.stringify({ ...draft, key: undefined }));
  const all = [draft, ...before.filter(({ key }) => key !== draft.key)];
  const kept = [
    ...all.filter(({ edited }) => edited).slice(0, MOST_EDITED),
    ...all.filter(({ edited }) => !edited).slice(0, MOST_UNEDITED),
  ];
  for (const { key, files } of before) {
    if (!kept.some((other) => other.key === key)) localStorage.removeItem(key);
    if (files && !namesFiles(kept, files)) deleteFiles(files).catch(() => {});
  }
}
