import { HULL_FILES, pickFile } from "../actions/open";
import { useStored } from "../forms/field";
import { ChoiceField, FieldError, NumberField } from "../forms/fields";
import { Icon } from "../shell/Icon";
import { t } from "../state/locale";
import { useImported } from "./Dimensions";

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
