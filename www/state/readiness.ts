/** `<html data-state>`: `ready` when what is drawn matches the inputs, `stopped` when it never will, else `busy`. */
import { computed, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { failure, isAnswered } from "./results";

const holds = signal(0);

/** Keeps the page busy until the returned function is called: for reading a file, or drawing in a later frame. */
export function hold(): () => void {
  let held = true;
  holds.value = holds.peek() + 1;
  return () => {
    if (held) holds.value = holds.peek() - 1;
    held = false;
  };
}

const state = computed(() => {
  if (holds.value > 0 || !isAnswered.value) return "busy";
  return failure.value === undefined ? "ready" : "stopped";
});

const publish = () => (document.documentElement.dataset.state = state.peek());

/** Publishes `busy` at once, and any other state only after the render that it belongs to. */
export function Readiness() {
  useLayoutEffect(() => state.subscribe((now) => now === "busy" && publish()), []);
  const rendered = state.value;
  useLayoutEffect(() => queueMicrotask(() => rendered === state.peek() && publish()));
  return null;
}
