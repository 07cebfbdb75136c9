/** Setting the design's exercise, and answering it. Answers are no part of the design. */
import { computed, signal } from "@preact/signals";
import type { Attempt } from "../generated/plimsoll";
import { read } from "./document";
import { locale } from "./locale";

/** The exercise is being set, so nothing is hidden and a click on a result chooses it. */
export const teaching = signal(false);

const exercise = computed(() => read("/exercise"));
const given = signal<{ to: unknown; attempts: Attempt[] }>({ to: undefined, attempts: [] });
const NONE: Attempt[] = [];

/** Answers lapse when the exercise is changed, or another is opened. */
export const attempts = computed(() => (given.value.to === exercise.value ? given.value.attempts : NONE));

export function submitAnswer(index: number, typed: string): void {
  const others = attempts.value.filter((attempt) => attempt.index !== index);
  given.value = { to: exercise.value, attempts: [...others, { index, typed, units: locale.value.units }] };
}

export function setTeaching(on: boolean): void {
  given.value = { to: undefined, attempts: [] };
  teaching.value = on;
}
