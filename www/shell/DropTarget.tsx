import { useLayoutEffect, useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { openFile } from "../actions/open";
import { t } from "../state/locale";

/** Opens a file that is dropped anywhere on the page. */
export function DropTarget() {
  // Each element on the way reports that the file entered and left it.
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", handle?: (file: File | undefined) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle?.(event.dataTransfer.files[0]);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragenter", () => setDepth((depth) => depth + 1));
    on("dragleave", () => setDepth((depth) => depth - 1));
    on("dragover");
    on("drop", (file) => {
      setDepth(0);
      if (file) attempt(() => openFile(file));
    });
    return () => listening.abort();
  }, []);
  return depth > 0 ? <div class="drop-target">{t("page.drop")}</div> : null;
}
