/** Runs the search in a worker of its own, so that the rest of the page stays live. */
import { batch, effect } from "@preact/signals";
import type { Found } from "../generated/plimsoll";
import { snapshot } from "../state/document";
import { found, search } from "../state/front";
import { locale } from "../state/locale";
import { messageOf, notice, notify } from "../state/notice";
import { setFocus } from "../state/view";
import { WorkerClient } from "../worker/client";

/** The focus that holds the place on the front of the selected design. */
export const SELECTED = "design";

/** How long the worker searches between one drawing of the front and the next. */
const STRIDE_MS = 150;

export const searcher = new WorkerClient();

/** Ends a running search, and keeps what it has found. */
export function cancel(): void {
  const last = search.peek();
  if (last?.found.state !== "running") return;
  search.value = { ...last, found: { ...last.found, state: "cancelled" } };
  searcher.cancel();
}

export async function optimise(): Promise<void> {
  const basis = snapshot.peek();
  let latest: Found = { state: "running", progress: 0, front: [] };
  const isWanted = () => search.peek()?.found === latest;
  batch(() => {
    notice.value = undefined;
    search.value = { basis, found: latest };
    setFocus(SELECTED, 0);
  });
  try {
    await searcher.call("beginSearch", [JSON.stringify(basis.design), locale.peek()], basis.files);
    while (isWanted() && latest.state === "running") {
      const next = await searcher.call("advanceSearch", [STRIDE_MS]);
      if (isWanted()) search.value = { basis, found: (latest = next) };
    }
  } catch (error) {
    if (!isWanted()) return;
    search.value = undefined;
    notify("error", messageOf(error));
  }
}

// A search of a design that has since changed is not worth finishing.
effect(() => {
  if (found.value?.state === "outdated") cancel();
});
