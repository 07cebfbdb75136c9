/** Keeps the open design across visits: its text in local storage, and its files, which are large, in IndexedDB. */
import { effect } from "@preact/signals";
import { snapshot, type Files, type Snapshot } from "./document";
import { isObject } from "./pointer";

const DESIGN_KEY = "plimsoll.design";
const STORE = "autosave";
const FILES_KEY = "files";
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

/** The file on disk that some bytes were read from. Storing that spares the tab a copy of them. */
export const sources = new WeakMap<Uint8Array, Blob>();

/** As blobs, which the browser keeps outside the tab's memory. */
function storeFiles(files: Files): Promise<unknown> {
  const copy = (bytes: Uint8Array) => new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const put = (blobOf: (bytes: Uint8Array) => Blob) => {
    const blobs = Object.entries(files).map(([name, bytes]) => [name, blobOf(bytes)]);
    return transact("readwrite", (store) => store.put(blobs, FILES_KEY));
  };
  // The file on disk may have changed or gone since it was read.
  return put((bytes) => sources.get(bytes)?.slice() ?? copy(bytes)).catch(() => put(copy));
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
