/** The design that is kept for comparison. It is no part of the open one, and lasts until the page is closed. */
import { computed, signal } from "@preact/signals";
import { read, type Snapshot } from "./document";
import { Feed } from "./feed";
import { request } from "./view";

export const pinned = signal<Snapshot | undefined>(undefined);

/** An exercise hides results, which a comparison or a report would give away. */
export const hidesResults = computed(() => read("/exercise") !== undefined);

/** A search belongs to the open design alone. */
const pinnedRequest = computed(() => ({ ...request.value, found: undefined }));

export const pinFeed = new Feed(
  computed(() => {
    if (!pinned.value || hidesResults.value) return undefined;
    return { document: pinned.value, request: pinnedRequest.value, workingId: undefined };
  }),
);
