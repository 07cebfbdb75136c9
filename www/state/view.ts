/** What the user is looking at. None of it is part of the design. */
import { computed, signal } from "@preact/signals";
import type { Request, Step } from "../generated/plimsoll";
import { LESSONS } from "../lessons/catalogue";
import { snapshot } from "./document";
import { attempts, teaching } from "./exercise";
import { found } from "./front";
import { locale } from "./locale";

export const step = signal<Step>("overview");

/** The heel under the pointer, the chosen condition and the like, by the names that Rust gives them. */
export const focus = signal<Request["focus"]>({});

/** The figure whose working is open. */
export const workingId = signal<string | undefined>(undefined);

/** The lesson that takes the place of this step's form and cards. */
export const lesson = computed(() => LESSONS.find((it) => it.id === snapshot.value.lesson && it.step === step.value));

export const request = computed<Request>(() => ({
  step: step.value,
  locale: locale.value,
  focus: focus.value,
  only: lesson.value ? ["exercise", ...Object.keys(lesson.value.cards)] : [],
  attempts: attempts.value,
  teaching: teaching.value,
  found: step.value === "optimise" ? found.value : undefined,
}));

export function setFocus(name: string, value: number): void {
  if (focus.peek()[name] !== value) focus.value = { ...focus.peek(), [name]: value };
}

export function clearFocus(name: string): void {
  focus.value = Object.fromEntries(Object.entries(focus.peek()).filter(([other]) => other !== name));
}

export function goTo(next: Step): void {
  workingId.value = undefined;
  step.value = next;
  scrollTo(0, 0);
}
