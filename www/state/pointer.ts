/** Reading and changing a JSON document by JSON pointer. Changes copy the path and share the rest. */

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const keysOf = (pointer: string) => pointer.split("/").slice(1);

export function valueAt(root: Json | undefined, pointer: string): Json | undefined {
  return keysOf(pointer).reduce<Json | undefined>((node, key) => {
    if (Array.isArray(node)) return node[Number(key)];
    return isObject(node) ? node[key] : undefined;
  }, root);
}

/** Whether `pointer` is `ancestor` or lies inside it. */
export function isWithin(pointer: string, ancestor: string): boolean {
  return pointer === ancestor || pointer.startsWith(`${ancestor}/`);
}

/**
 * The document with `value` at `pointer`, creating the containers on the way.
 * `undefined` removes a field, and with it any object that is left empty; in a list it leaves a blank entry.
 */
export function withValue(root: JsonObject, pointer: string, value: Json | undefined): JsonObject {
  const changed = change(root, keysOf(pointer), value);
  return isObject(changed) ? changed : {};
}

function change(node: Json | undefined, [key, ...rest]: string[], value: Json | undefined): Json | undefined {
  if (key === undefined) return value;
  if (node === undefined && value === undefined) return undefined;
  if (/^\d+$/.test(key)) {
    const list = Array.isArray(node) ? node : [];
    const index = Number(key);
    const entry = change(list[index], rest, value) ?? (rest.length > 0 ? {} : "");
    return Array.from({ length: Math.max(list.length, index + 1) }, (_, i) => (i === index ? entry : (list[i] ?? "")));
  }
  const object = isObject(node) ? { ...node } : {};
  const entry = change(object[key], rest, value);
  if (entry === undefined) delete object[key];
  else object[key] = entry;
  return Object.keys(object).length > 0 ? object : undefined;
}
