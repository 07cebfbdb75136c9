import { useState } from "preact/hooks";
import { attempt } from "../actions/attempt";
import { replaceDesign } from "../actions/open";
import { earlierDrafts, openDraft } from "../state/autosave";
import type { Draft } from "../state/drafts";
import { locale, t } from "../state/locale";

const nameOf = ({ design: { name } }: Draft) => (typeof name === "string" ? name : t("page.design"));

function timeOf({ time }: Draft): string {
  const language = locale.value.language === "ar" ? "ar-u-nu-latn" : "en-GB";
  return new Date(time).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
}

/** The designs that were edited in this browser, to open again. */
export function EarlierDesigns({ onChoose }: { onChoose: () => void }) {
  const [earlier] = useState(earlierDrafts);
  if (earlier.length === 0) return null;
  const open = (draft: Draft) => {
    onChoose();
    attempt(async () => replaceDesign(await openDraft(draft), t("page.opened", { name: nameOf(draft) })));
  };
  return (
    <details class="earlier">
      <summary>{t("share.earlier")}</summary>
      <ul class="menu">
        {earlier.map((draft) => (
          <li key={draft.key}>
            <button type="button" onClick={() => open(draft)}>
              <bdi>{nameOf(draft)}</bdi> <time>{timeOf(draft)}</time>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
