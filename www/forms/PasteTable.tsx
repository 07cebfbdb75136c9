import { useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { bytesOf, chooseFile, TABLE_FILES } from "../actions/open";
import { Callout } from "../shell/Callout";
import { Dialog } from "../shell/Dialog";
import { t } from "../state/locale";
import { messageOf } from "../state/notice";

interface Props {
  title: string;
  help: string;
  /** What the box holds at first. */
  pasted?: string;
  /** Takes the table into the design, or throws the reason why not. */
  onRead: (bytes: Uint8Array, name?: string) => Promise<void> | void;
  onClose: () => void;
}

/** Asks for a table, pasted or in a file. A refused one stays in its box to be put right. */
export function PasteTable({ title, help, pasted = "", onRead, onClose }: Props) {
  const [text, setText] = useState(pasted);
  const [refusal, setRefusal] = useState<string>();
  const take = (file?: File) => {
    const read = async () => onRead(file ? await bytesOf(file) : new TextEncoder().encode(text), file?.name);
    attempt(() => read().then(onClose, (error) => setRefusal(messageOf(error))));
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <label>
        {help}
        <textarea
          class="pasted"
          dir="ltr"
          rows={10}
          wrap="off"
          autofocus
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div role="alert">{refusal && <Callout tone="fail">{refusal}</Callout>}</div>
      <div class="actions">
        <button type="button" class="button primary" onClick={() => take()}>
          {t("table.read")}
        </button>
        <button type="button" class="button" onClick={() => chooseFile(TABLE_FILES, take)}>
          {t("table.choose")}
        </button>
      </div>
    </Dialog>
  );
}
