/** Taking the user to a field, on whichever step has it. */
import { batch, signal } from "@preact/signals";
import { STEP_ORDER, STEPS } from ".";
import { commit, snapshot } from "../state/document";
import { isWithin } from "../state/pointer";
import { goTo, lesson, setFocus, workingId } from "../state/view";

/** Whether the form is shown on a phone. */
export const unfolded = signal(false);
export const sought = signal<{ pointer: string } | undefined>(undefined);

/** The step that edits the pointer or, failing that, the nearest part around it. */
function stepOf(pointer: string) {
  const parts = STEP_ORDER.flatMap((id) => STEPS[id].edits.map((part) => ({ id, part })));
  return parts.filter(({ part }) => isWithin(pointer, part)).sort((a, b) => b.part.length - a.part.length)[0]?.id;
}

export function reveal(pointer: string): void {
  const step = document.getElementById(pointer) ? undefined : stepOf(pointer);
  const condition = /^\/conditions\/(\d+)/.exec(pointer)?.[1];
  const plate = /^\/section\/plates\/(\d+)/.exec(pointer)?.[1];
  batch(() => {
    if (step) goTo(step);
    // A lesson shows few of its step's fields.
    if (step && lesson.value) commit({ ...snapshot.value, lesson: undefined });
    if (condition) setFocus("condition", Number(condition));
    if (plate) setFocus("member", Number(plate));
    workingId.value = undefined;
    unfolded.value = true;
    sought.value = { pointer };
  });
}

/** Focuses the sought field, or the nearest row or group around it, once every form has rendered. */
export function focusSought(): void {
  queueMicrotask(() => {
    for (let pointer = sought.peek()?.pointer; pointer; pointer = pointer.replace(/\/?[^/]*$/, "")) {
      const element = document.getElementById(pointer);
      if (!element) continue;
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: "center" });
      return;
    }
  });
}
