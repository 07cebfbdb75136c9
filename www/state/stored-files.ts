/** The files of autosaved designs. They are large, so they go in IndexedDB, each set under a key of its own. */
import type { Files } from "./document";

const STORE = "files";

const sources = new WeakMap<Uint8Array, Blob>();

/** Bytes whose file is known are stored from it, which the browser does without a copy in the tab's memory. */
export const rememberSource = (bytes: Uint8Array, file: File) => sources.set(bytes, file.slice());

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("IndexedDB"));
  });
}

async function transact<T>(mode: IDBTransactionMode, action: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const opening = indexedDB.open("plimsoll.autosave", 1);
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

export async function storeFiles(key: string, files: Files): Promise<void> {
  const blobOf = (bytes: Uint8Array) => sources.get(bytes) ?? new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const blobs = Object.entries(files).map(([name, bytes]) => [name, blobOf(bytes)]);
  await transact("readwrite", (store) => store.put(blobs, key));
}

export async function loadFiles(key: string): Promise<Files> {
  const blobs = (await transact("readonly", (store) => store.get(key))) as [string, Blob][];
  const read = async ([name, blob]: [string, Blob]) => [name, new Uint8Array(await blob.arrayBuffer())] as const;
  return Object.fromEntries(await Promise.all(blobs.map(read)));
}

export const deleteFiles = (key: string) => transact("readwrite", (store) => store.delete(key));
