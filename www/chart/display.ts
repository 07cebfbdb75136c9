/** What every chart needs to know of the screen. */
import { signal } from "@preact/signals";
import { projector } from "../state/appearance";
import { preference } from "../state/preference";

/** It changes with the zoom, and when the window moves to another screen. */
export const pixelRatio = signal(devicePixelRatio);

function watchPixelRatio(): void {
  pixelRatio.value = devicePixelRatio;
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, { once: true });
}
watchPixelRatio();

/** Whether charts have large lettering and heavy lines even when the rest of the page does not. */
export const lettering = preference("chart-lettering", "normal");

export const fontScale = () => (projector.value || lettering.value === "large" ? 1.4 : 1);
