import { useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { openLink } from "../actions/open";
import { t } from "../state/locale";
import { messageOf } from "../state/notice";
import { Callout } from "./Callout";
import { Dialog } from "./Dialog";

function OpenLink({ onOpened }: { onOpened: () => void }) {
  const [link, setLink] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const submit = (event: Event) => {
    event.preventDefault();
    attempt(() => openLink(link).then(onOpened, (error) => setRefusal(messageOf(error))));
  };
  return (
    <form onSubmit={submit}>
      <label>
        {t("page.paste_link")}
        <input dir="ltr" autofocus value={link} onInput={(event) => setLink(event.currentTarget.value)} />
      </label>
      <div role="alert">{refusal && <Callout tone="fail">{refusal}</Callout>}</div>
      <button type="submit" class="button primary">
        {t("page.open_link")}
      </button>
    </form>
  );
}

export function LinkDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title={t("page.open_link")} onClose={onClose}>
      <OpenLink onOpened={onClose} />
    </Dialog>
  );
}
