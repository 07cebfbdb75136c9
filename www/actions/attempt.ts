import { messageOf, notice, notify } from "../state/notice";
import { hold } from "../state/readiness";

/** Runs something that the user asked for. The page is busy meanwhile, and a failure becomes a notice. */
export function attempt(action: () => Promise<void> | void): void {
  const release = hold();
  notice.value = undefined;
  (async () => action())()
    .catch((error: unknown) => notify("error", messageOf(error)))
    .finally(release);
}
