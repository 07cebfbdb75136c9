/** The saved page: a copy of this page with a design file inside. docs/sharing.md gives its format. */
import type { Place } from "../generated/plimsoll";
import { placeOf } from "../state/place";

const DESIGN_ID = "saved-design";
const VIEW_ID = "saved-view";

/** The page as it was read, before anything is rendered into it. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** The text of the design file in a saved page, and the view. */
export function savedIn(page: Document): { file: string; place: Place | undefined } | undefined {
  const [file, view] = [DESIGN_ID, VIEW_ID].map((id) => page.getElementById(id)?.textContent);
  return file ? { file, place: placeOf(view ?? "") } : undefined;
}

export const isSavedPage = document.getElementById(DESIGN_ID) !== null;

/** In JSON a `<` can only be in a string, where its escape means the same and cannot end the element. */
function dataElement(id: string, json: string): HTMLScriptElement {
  const textContent = json.replaceAll("<", "\\u003c");
  return Object.assign(document.createElement("script"), { type: "application/json", id, textContent });
}

export function pageWith(file: string, place: Place): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  for (const element of page.querySelectorAll(`[data-hosted], #${DESIGN_ID}, #${VIEW_ID}`)) element.remove();
  // A copy of the hosted page has no host to ask.
  const policy = page.querySelector<HTMLMetaElement>("#policy");
  if (policy) policy.content = policy.content.replaceAll(" 'self'", "");
  page.querySelector("#app")?.after(dataElement(DESIGN_ID, file), dataElement(VIEW_ID, JSON.stringify(place)));
  return `<!doctype html>\n${page.outerHTML}`;
}
