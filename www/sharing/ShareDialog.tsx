import "./sharing.css";
import { useLayoutEffect, useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { isTooLong, linkTo, LONGEST_LINK, packFragment, publicAddress, savePage } from "../actions/share";
import { Callout } from "../shell/Callout";
import { Dialog } from "../shell/Dialog";
import { t } from "../state/locale";
import { messageOf } from "../state/notice";
import { QrCode } from "./QrCode";

function Projected({ link }: { link: string }) {
  const [isLarge, setLarge] = useState(false);
  return (
    <div class={isLarge ? "projected large" : "projected"}>
      <QrCode text={link} label={t("share.qr")} />
      <button type="button" class="button" data-action="enlarge_qr" onClick={() => setLarge(!isLarge)}>
        {t(isLarge ? "share.reduce" : "share.enlarge")}
      </button>
    </div>
  );
}

function Link({ link }: { link: string }) {
  return (
    <>
      <label>
        {t("page.own_link")}
        <input dir="ltr" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
      </label>
      {isTooLong(link) ? (
        <Callout tone="warning">{t("share.too_long", { length: link.length, most: LONGEST_LINK })}</Callout>
      ) : (
        <Projected link={link} />
      )}
    </>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const [{ fragment, refusal }, setPacked] = useState<{ fragment?: string; refusal?: string }>({});
  useLayoutEffect(
    () =>
      attempt(() =>
        packFragment().then(
          (fragment) => setPacked({ fragment }),
          (error) => setPacked({ refusal: messageOf(error) }),
        ),
      ),
    [],
  );
  const link = fragment && linkTo(fragment);
  const fits = link !== undefined && !isTooLong(link);
  const save = () => {
    onClose();
    attempt(savePage);
  };
  return (
    <Dialog title={t("page.share")} onClose={onClose}>
      {refusal && <Callout tone="warning">{refusal}</Callout>}
      {link && <Link link={link} />}
      {fits && link.startsWith("file:") && <Callout tone="warning">{t("share.local")}</Callout>}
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
      <button type="button" class={fits ? "button" : "button primary"} data-action="save_page" onClick={save}>
        {t("share.save_page")}
      </button>
      <p class="hint">{t("share.save_page.help")}</p>
    </Dialog>
  );
}
