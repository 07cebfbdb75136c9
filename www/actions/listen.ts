/** What reaches the page from outside its controls: shortcuts, pasted links and the address bar. */
import { redo, undo } from "../state/document";
import { workingId } from "../state/view";
import { attempt } from "./attempt";
import { openLink, pickFile } from "./open";
import { saveFile } from "./share";

const SHORTCUTS: Record<string, (shift: boolean) => void> = {
  z: (shift) => (shift ? redo() : undo()),
  y: redo,
  s: () => attempt(saveFile),
  o: () => pickFile(),
};

const inDialog = (event: Event) => event.target instanceof Element && event.target.closest("dialog") !== null;

function onKey(event: KeyboardEvent): void {
  if (inDialog(event)) return;
  if (event.key === "Escape") workingId.value = undefined;
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  // An Arabic keyboard has no Latin letters, so there the key's place decides.
  const letter = /^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "");
  const shortcut = SHORTCUTS[letter.toLowerCase()];
  if (!shortcut) return;
  event.preventDefault();
  shortcut(event.shiftKey);
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text") ?? "";
  if (inDialog(event) || !/(#|%(25)*23)p\d+(\.|%(25)*2E)/i.test(text)) return;
  event.preventDefault();
  attempt(() => openLink(text));
}

/** The fragment leaves the address bar, or a reload would open it again over later edits. */
function openFragment(): void {
  const { hash, href } = location;
  if (hash === "" || document.getElementById(hash.slice(1))) return;
  history.replaceState(null, "", href.slice(0, -hash.length));
  attempt(() => openLink(hash));
}

export function listen(): void {
  addEventListener("keydown", onKey);
  addEventListener("paste", onPaste);
  addEventListener("hashchange", openFragment);
  openFragment();
}
