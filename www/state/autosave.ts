/** Keeps the open design across visits: its text in local storage, and its files, which are large, in IndexedDB. */
import { effect } from "@preact/signals";
import { isSavedPage } from "../sharing/page";
import { snapshot, type Files, type Snapshot } from "./document";
import { isObject } from "./pointer";

/** A browser may give every local file the same storage, so each saved page keeps its edits under keys of its own. */
const OWNER = isSavedPage ? ` ${location.pathname}` : "";
const DESIGN_KEY = `plimsoll.design${OWNER}`;
const STORE = "autosave";
const FILES_KEY = `files${OWNER}`;
const PIECE_BYTES = 4_000_000;
const DELAY_MS = 250;

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("IndexedDB"));
  });
}

async function transact<T>(mode: IDBTransactionMode, action: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const opening = indexedDB.open("plimsoll", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening);
  const transaction = database.transaction(STORE, mode);
  const request = action(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error("IndexedDB"));
    database.close();
  });
}

/** The browser keeps a blob outside the tab's memory, but the tab holds a copy until it is handed over. */
async function blobOf(bytes: Uint8Array): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const piece = new Blob([bytes.subarray(start, start + PIECE_BYTES) as Uint8Array<ArrayBuffer>]);
    if (bytes.length > PIECE_BYTES) await piece.slice(0, 1).arrayBuffer();
    pieces.push(piece);
  }
  return new Blob(pieces);
}

async function storeFiles(files: Files): Promise<void> {
  const blobs = await Promise.all(Object.entries(files).map(async ([name, bytes]) => [name, await blobOf(bytes)]));
  if (files === snapshot.peek().files) await transact("readwrite", (store) => store.put(blobs, FILES_KEY));
}

async function loadFiles(): Promise<Files> {
  const blobs = (await transact("readonly", (store) => store.get(FILES_KEY))) as [string, Blob][];
  const read = async ([name, blob]: [string, Blob]) => [name, new Uint8Array(await blob.arrayBuffer())] as const;
  return Object.fromEntries(await Promise.all(blobs.map(read)));
}

/** The autosaved document, if there is one and storage can be read. */
export async function restore(): Promise<Snapshot | undefined> {
  try {
    const design: unknown = JSON.parse(localStorage.getItem(DESIGN_KEY) ?? "null");
    if (!isObject(design)) return undefined;
    // Without its files the design still opens, and says which file it lacks.
    return { design, files: await loadFiles().catch(() => ({})) };
  } catch {
    return undefined;
  }
}

/** Saves every change since `saved` shortly after it is made, and at once when the page is left. */
export function startAutosave(saved: Snapshot, onFailure: () => void): void {
  let storedFiles: Files | undefined;
  let warned = false;
  const fail = () => {
    if (!warned) onFailure();
    warned = true;
  };
  const save = () => {
    const current = snapshot.peek();
    if (current === saved) return;
    saved = current;
    try {
      localStorage.setItem(DESIGN_KEY, JSON.stringify(current.design));
    } catch {
      fail();
    }
    if (current.files === storedFiles) return;
    storedFiles = current.files;
    storeFiles(current.files).catch(fail);
  };
  effect(() => {
    // A write to IndexedDB cannot finish while the page closes, so new files do not wait.
    const timer = setTimeout(save, snapshot.value.files === storedFiles ? DELAY_MS : 0);
    return () => clearTimeout(timer);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}
