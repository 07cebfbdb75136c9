/** The files of autosaved designs. They are large, so they go in IndexedDB, each set under a key of its own. */
import type { Files } from "./document";

const STORE = "files";
const PIECE_BYTES = 4_000_000;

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

/** Copying takes a while, after which the files may no longer be wanted. */
export async function storeFiles(key: string, files: Files, isWanted: () => boolean): Promise<void> {
  const blobs = await Promise.all(Object.entries(files).map(async ([name, bytes]) => [name, await blobOf(bytes)]));
  if (isWanted()) await transact("readwrite", (store) => store.put(blobs, key));
}

export async function loadFiles(key: string): Promise<Files> {
  const blobs = (await transact("readonly", (store) => store.get(key))) as [string, Blob][];
  const read = async ([name, blob]: [string, Blob]) => [name, new Uint8Array(await blob.arrayBuffer())] as const;
  return Object.fromEntries(await Promise.all(blobs.map(read)));
}

export const deleteFiles = (key: string) => transact("readwrite", (store) => store.delete(key));
