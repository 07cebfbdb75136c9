import { replaceDesign } from "../actions/open";
import { snapshot } from "../state/document";
import { t } from "../state/locale";
import { notify } from "../state/notice";
import { hidesResults, pinFeed, pinned } from "../state/pin";

export function pin(): void {
  if (hidesResults.value) notify("error", t("compare.not_in_exercise"));
  else pinned.value = snapshot.value;
}

/** The worker goes too, and with it the memory of the pinned hull. */
export function unpin(): void {
  pinned.value = undefined;
  pinFeed.worker.cancel();
}

export function returnToPinned(): void {
  if (pinned.value) replaceDesign(pinned.value, t("compare.returned"));
}
