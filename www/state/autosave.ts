/** Keeps the open design across visits. Each design that is opened has its own draft, so none overwrites another. */
import { isSavedPage } from "../sharing/page";
import { snapshot, type Files, type Snapshot } from "./document";
import { drafts, namesFiles, newKey, writeDraft, type Draft } from "./drafts";
import { loadFiles, storeFiles } from "./stored-files";

const OWNER = isSavedPage ? location.pathname : "";
/** In session storage, which is the tab's own: the key of the draft that a reload returns to. */
const TAB_KEY = `plimsoll.tab${OWNER}`;
const DELAY_MS = 250;

/** The draft of each origin, as this tab last read or wrote it. */
const known = new Map<Snapshot["origin"], Draft>();
const fileKeys = new WeakMap<Files, string>();
/** Origins whose edits, and keys whose files, are not in storage. */
const unsaved = new Set<Snapshot["origin"] | string>();

/** Without its files the design still opens, and says which file it lacks. */
export async function openDraft({ design, files: key }: Draft): Promise<Snapshot> {
  const files = key ? await loadFiles(key).catch(() => undefined) : undefined;
  if (key && files) fileKeys.set(files, key);
  return { design, files: files ?? {} };
}

/** This tab's draft, or else the latest, if there is one and storage can be read. */
export async function restore(): Promise<Snapshot | undefined> {
  try {
    const own = drafts().filter(({ owner }) => owner === OWNER);
    const tabs = own.find(({ key }) => key === sessionStorage.getItem(TAB_KEY));
    const draft = tabs ?? own[0];
    if (!draft) return undefined;
    const origin = { design: draft.design };
    // Any other draft may still be open elsewhere, so edits go to a new one.
    if (tabs) known.set(origin, draft);
    return { ...(await openDraft(draft)), origin };
  } catch {
    return undefined;
  }
}

/** The edited designs in storage, other than the open one. */
export function earlierDrafts(): Draft[] {
  const open = known.get(snapshot.peek().origin);
  return drafts().filter(({ edited, key, time }) => edited && !(key === open?.key && time === open.time));
}

function keyOf(files: Files): string | undefined {
  if (Object.keys(files).length > 0 && !fileKeys.has(files)) fileKeys.set(files, newKey());
  return fileKeys.get(files);
}

/** The design is written at once, and its files by the time that this settles. */
async function write({ design, files, origin }: Snapshot): Promise<void> {
  const [before, last] = [drafts(), known.get(origin)];
  // A duplicated tab shares its draft until either writes.
  const isOurs = last && before.some(({ key, time }) => key === last.key && time === last.time);
  const draft: Draft = {
    key: isOurs ? last.key : newKey(),
    time: Math.max(Date.now(), (before[0]?.time ?? 0) + 1),
    owner: OWNER,
    edited: last?.edited === true || design !== origin?.design,
    design,
    files: keyOf(files),
  };
  if (draft.edited) unsaved.add(origin);
  writeDraft(draft, before);
  unsaved.delete(origin);
  known.set(origin, draft);
  sessionStorage.setItem(TAB_KEY, draft.key);

  const key = draft.files;
  if (!key || namesFiles(before, key)) return;
  unsaved.add(key);
  await storeFiles(key, files, () => namesFiles(drafts(), key));
  unsaved.delete(key);
}

/** Saves every change shortly after it is made, and at once when the design or the page is left. */
export function startAutosave(onFailure: () => void): void {
  let saved = snapshot.peek();
  let latest = saved;
  let timer: number | undefined;
  let warned = false;
  const save = () => {
    if (latest === saved) return;
    write((saved = latest)).catch(() => {
      if (!warned) onFailure();
      warned = true;
    });
  };
  snapshot.subscribe((next) => {
    if (next.origin !== latest.origin) save();
    latest = next;
    clearTimeout(timer);
    // A write to IndexedDB cannot finish while the page closes, so new files do not wait.
    timer = setTimeout(save, next.files === saved.files ? DELAY_MS : 0);
  });
  addEventListener("beforeunload", (event) => {
    save();
    if (unsaved.size > 0) event.preventDefault();
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}
