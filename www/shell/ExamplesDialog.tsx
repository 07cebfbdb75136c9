import { attempt } from "../actions/attempt";
import { example, exampleIds } from "../actions/examples";
import { replaceDesign } from "../actions/open";
import { t } from "../state/locale";
import { Dialog } from "./Dialog";
import { EarlierDesigns } from "./EarlierDesigns";

const isPublished = (id: string) => id.startsWith("published-");

export function ExamplesDialog({ onClose }: { onClose: () => void }) {
  const open = (id: string) => {
    onClose();
    attempt(() => replaceDesign(example(id), t("page.opened", { name: t(`example.${id}`) })));
  };
  const menu = (ids: string[]) => (
    <ul class="menu">
      {ids.map((id) => (
        <li key={id}>
          <button type="button" data-example={id} onClick={() => open(id)}>
            {t(`example.${id}`)}
          </button>
        </li>
      ))}
    </ul>
  );
  return (
    <Dialog title={t("page.examples")} onClose={onClose}>
      <EarlierDesigns onChoose={onClose} />
      {menu(exampleIds().filter((id) => !isPublished(id)))}
      <h3 class="eyebrow">{t("example.published")}</h3>
      {menu(exampleIds().filter(isPublished))}
    </Dialog>
  );
}
