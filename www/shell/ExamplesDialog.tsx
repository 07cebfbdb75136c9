import { attempt } from "../actions/attempt";
import { example, examples, replaceDesign } from "../actions/open";
import { messages, t } from "../state/locale";
import { Dialog } from "./Dialog";
import { EarlierDesigns } from "./EarlierDesigns";

/** The message `example.<id>` if there is one, else the name that the design gives itself. */
function nameOf(id: string): string {
  const own = examples[id]?.name;
  return messages.value[`example.${id}`] ?? (typeof own === "string" ? own : id);
}

export function ExamplesDialog({ onClose }: { onClose: () => void }) {
  const open = (id: string) => {
    onClose();
    attempt(() => replaceDesign(example(id), t("page.opened", { name: nameOf(id) })));
  };
  return (
    <Dialog title={t("page.examples")} onClose={onClose}>
      <EarlierDesigns onChoose={onClose} />
      <ul class="menu">
        {Object.keys(examples).map((id) => (
          <li key={id}>
            <button type="button" data-example={id} onClick={() => open(id)}>
              {nameOf(id)}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
