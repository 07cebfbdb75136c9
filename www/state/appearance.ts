/** How the page looks in this browser: its theme and the size of its type. */
import { computed, effect, signal } from "@preact/signals";
import { preference } from "./preference";

export const THEMES = ["auto", "light", "dark"];
export const TYPE_SIZES = ["normal", "projector"];

export const theme = preference("theme", "auto");
export const typeSize = preference("type", "normal");

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(darkScheme.matches);
darkScheme.addEventListener("change", () => (systemIsDark.value = darkScheme.matches));

export const dark = computed(() => theme.value === "dark" || (theme.value !== "light" && systemIsDark.value));
export const projector = computed(() => typeSize.value === "projector");

// The styles read these two attributes.
effect(() => {
  Object.assign(document.documentElement.dataset, { theme: dark.value ? "dark" : "light", type: typeSize.value });
});
