import { useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { switchLanguage } from "../actions/examples";
import { pickFile } from "../actions/open";
import { pin } from "../compare/actions";
import { printReport } from "../report/print";
import { isTooLong, linkTo, packFragment, saveFile } from "../actions/share";
import { LessonsButton } from "../lessons/LessonsButton";
import { ShareDialog } from "../sharing/ShareDialog";
import { canRedo, canUndo, redo, undo } from "../state/document";
import { locale, t } from "../state/locale";
import { notify } from "../state/notice";
import { ExamplesDialog } from "./ExamplesDialog";
import { Icon, type IconName } from "./Icon";
import { LinkDialog } from "./LinkDialog";
import { SettingsDialog } from "./SettingsDialog";
import { useMenu } from "./useMenu";

interface ToolProps {
  /** Its label is the message `page.<action>`. */
  action: string;
  icon: IconName;
  onClick: () => void;
  disabled?: boolean;
}

function Tool({ action, icon, ...button }: ToolProps) {
  const label = t(`page.${action}`);
  return (
    <button type="button" class="tool" data-action={action} title={label} aria-label={label} {...button}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}

export function Toolbar() {
  const [dialog, setDialog] = useState<"examples" | "links" | "share">();
  const close = () => setDialog(undefined);
  const [showsSettings, setShowsSettings] = useState(false);
  const menu = useMenu();
  const otherLanguage = locale.value.language === "ar" ? "en" : "ar";

  async function copyLink() {
    try {
      const link = linkTo(await packFragment());
      await navigator.clipboard.writeText(link);
      if (isTooLong(link)) return setDialog("share");
      notify("done", t(link.startsWith("file:") ? "page.link_copied_local" : "page.link_copied"));
    } catch {
      // The browser keeps its clipboard closed, or there is no link. The dialog shows it, or says why.
      setDialog("share");
    }
  }

  return (
    <>
      <button
        ref={menu.button}
        type="button"
        class="tool menu-button"
        data-action="menu"
        aria-expanded={menu.isOpen}
        onClick={menu.toggle}
      >
        <Icon name="menu" />
        {t("page.menu")}
      </button>
      <div class={menu.isOpen ? "toolbar open" : "toolbar"} onClickCapture={menu.close}>
        <LessonsButton />
        <Tool action="examples" icon="book" onClick={() => setDialog("examples")} />
        <Tool action="open" icon="open" onClick={() => pickFile()} />
        <Tool action="save" icon="save" onClick={() => attempt(saveFile)} />
        <Tool action="pin" icon="pin" onClick={pin} />
        <Tool action="report" icon="print" onClick={() => attempt(printReport)} />
        <hr />
        <Tool action="open_link" icon="paste" onClick={() => setDialog("links")} />
        <Tool action="copy_link" icon="link" onClick={() => attempt(copyLink)} />
        <Tool action="share" icon="qr" onClick={() => setDialog("share")} />
        <hr />
        <Tool action="settings" icon="settings" onClick={() => setShowsSettings(true)} />
      </div>
      <div class="language">
        <button
          type="button"
          class="tool"
          data-action="language"
          lang={otherLanguage}
          onClick={() => switchLanguage(otherLanguage)}
        >
          {t("page.other_language")}
        </button>
      </div>
      <div class="history">
        <Tool action="undo" icon="undo" disabled={!canUndo.value} onClick={undo} />
        <Tool action="redo" icon="redo" disabled={!canRedo.value} onClick={redo} />
      </div>
      {showsSettings && <SettingsDialog onClose={() => setShowsSettings(false)} />}
      {dialog === "examples" && <ExamplesDialog onClose={close} />}
      {dialog === "links" && <LinkDialog onClose={close} />}
      {dialog === "share" && <ShareDialog onClose={close} />}
    </>
  );
}
