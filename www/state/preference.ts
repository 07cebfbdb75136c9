import { signal, type Signal } from "@preact/signals";

/** A setting of this browser rather than of the design. It is remembered once changed, where storage allows. */
export function preference(name: string, fallback: string): Signal<string> {
  const key = `plimsoll.${name}`;
  const setting = signal(fallback);
  try {
    setting.value = localStorage.getItem(key) ?? fallback;
  } catch {
    return setting;
  }
  let stored = setting.value;
  setting.subscribe((value) => {
    try {
      if (value !== stored) localStorage.setItem(key, (stored = value));
    } catch {
      // The setting still holds for this visit.
    }
  });
  return setting;
}
