import { useLayoutEffect, useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { openLink } from "../actions/open";
import { linkTo, packFragment, publicAddress } from "../actions/share";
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

function OwnLink() {
  const [packed, setPacked] = useState<{ fragment?: string; refusal?: string }>({});
  useLayoutEffect(() => {
    packFragment().then(
      (fragment) => setPacked({ fragment }),
      (error) => setPacked({ refusal: messageOf(error) }),
    );
  }, []);
  if (packed.refusal) return <Callout tone="warning">{packed.refusal}</Callout>;
  const link = packed.fragment ? linkTo(packed.fragment) : "";
  return (
    <label>
      {t("page.own_link")}
      <input dir="ltr" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
    </label>
  );
}

export function LinkDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title={t("page.links")} onClose={onClose}>
      <OpenLink onOpened={onClose} />
      <OwnLink />
      <label>
        {t("page.public_address")}
        <input
          type="url"
          dir="ltr"
          value={publicAddress.value}
          onInput={(event) => (publicAddress.value = event.currentTarget.value)}
        />
      </label>
      <p class="hint">{t("page.public_address.help")}</p>
    </Dialog>
  );
}
