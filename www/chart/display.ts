/** What every chart needs to know of the screen. */
import { signal } from "@preact/signals";
import { preference } from "../state/preference";

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
export const dark = signal(darkScheme.matches);
darkScheme.addEventListener("change", () => (dark.value = darkScheme.matches));

/** It changes with the zoom, and when the window moves to another screen. */
export const pixelRatio = signal(devicePixelRatio);

function watchPixelRatio(): void {
  pixelRatio.value = devicePixelRatio;
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, { once: true });
}
watchPixelRatio();

/** Whether charts have large lettering and heavy lines, for a projector. */
export const lettering = preference("chart-lettering", "normal");

export const fontScale = () => (lettering.value === "large" ? 1.4 : 1);
