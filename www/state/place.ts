/** Where the reader is in a design. A link, a saved page and a reload each return there. */
import { batch } from "@preact/signals";
import type { Place } from "../generated/plimsoll";
import type { Snapshot } from "./document";
import { wordsOf } from "./locale";
import { focus, lesson, step } from "./view";

/** In session storage, which is the tab's own. */
const KEY = `plimsoll.view${location.pathname}`;

export const here = (): Place => ({ step: step.peek(), focus: focus.peek(), lesson: lesson.peek()?.id });

/** A view that this version does not know is no reason to refuse the design. */
export function placeOf(json: string): Place | undefined {
  try {
    const { step, focus, lesson } = JSON.parse(json) as Place;
    return wordsOf(`page.step.${step}.about`) !== undefined && Object.values(focus).every(Number.isFinite)
      ? { step, focus: { ...focus }, lesson }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Goes to a place, and returns the document that is to be shown there. */
export function arrive(document: Snapshot, place: Place | undefined): Snapshot {
  if (!place) return document;
  batch(() => ([step.value, focus.value] = [place.step, place.focus]));
  return { ...document, lesson: place.lesson ?? undefined };
}

export const isReload =
  (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming).type === "reload";

/** Where the reader was before a reload, if storage allows. It is kept again when the page is next left. */
export function resumePlace(): Place | undefined {
  try {
    const storage = sessionStorage;
    addEventListener("pagehide", () => {
      try {
        storage.setItem(KEY, JSON.stringify(here()));
      } catch {
        // The autosave has already warned of full storage.
      }
    });
    return isReload ? placeOf(storage.getItem(KEY) ?? "") : undefined;
  } catch {
    return undefined;
  }
}
