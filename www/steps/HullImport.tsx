import { useState } from "preact/hooks";
import { HULL_FILES, importHull, pickFile } from "../actions/open";
import { useStored } from "../forms/field";
import { ChoiceField, FieldError, NumberField } from "../forms/fields";
import { PasteTable } from "../forms/PasteTable";
import { Icon } from "../shell/Icon";
import { t } from "../state/locale";
import { useImported } from "./Dimensions";

function PasteOffsets() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button" data-paste="/hull" onClick={() => setOpen(true)}>
        {t("import.paste")}
      </button>
      {open && (
        <PasteTable
          title={t("import.paste")}
          help={t("import.paste.help")}
          onRead={(bytes, name = "pasted-offsets.txt") => importHull(name, bytes)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

function HullFile() {
  const name = useStored("/hull/file");
  return (
    <div class="file-well">
      {typeof name === "string" && <strong dir="auto">{name}</strong>}
      <button type="button" class="button" id="/hull/file" onClick={() => pickFile(HULL_FILES)}>
        <Icon name="open" />
        {t("page.pick_hull")}
      </button>
      <span class="hint">{t("page.pick_hull.help")}</span>
      <PasteOffsets />
      <FieldError pointer="/hull/file" />
    </div>
  );
}

/** The hull's file, and its unit and axes once there is one. */
export function HullImport() {
  const imported = useImported();
  return (
    <>
      <HullFile />
      {imported && (
        <>
          <NumberField pointer="/hull/scale" resettable />
          <ChoiceField pointer="/hull/forward" fallback="x" />
          <ChoiceField pointer="/hull/up" fallback="z" />
          <ChoiceField pointer="/hull/origin" />
        </>
      )}
    </>
  );
}
