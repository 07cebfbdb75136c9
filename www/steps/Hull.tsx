import { HULL_FILES, kindOf, pickFile } from "../actions/open";
import { useStored } from "../forms/field";
import { ChoiceField, FieldError, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Icon } from "../shell/Icon";
import { edit, read, snapshot } from "../state/document";
import { t } from "../state/locale";
import { answer } from "../state/results";
import { Dimensions, useImported } from "./Dimensions";

/** A simple shape keeps the dimensions that the imported hull supplied; going back finds the same file. */
function chooseKind(kind: string): void {
  if (kind === "mesh" || kind === "offsets") {
    const file = Object.keys(snapshot.value.files).find((name) => kindOf(name) === kind);
    return file === undefined ? pickFile(HULL_FILES) : edit({ "/hull": { kind, file } });
  }
  const supplied = answer.value.inherited.filter(
    ({ pointer }) => /^\/ship\/\w+_m$/.test(pointer) && read(pointer) === undefined,
  );
  edit({ "/hull": { kind }, ...Object.fromEntries(supplied.map(({ pointer, value }) => [pointer, value])) });
}

export function HullKind() {
  return <ChoiceField pointer="/hull/kind" onChoose={chooseKind} />;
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
      <FieldError pointer="/hull/file" />
    </div>
  );
}

export function HullForm() {
  const imported = useImported();
  return (
    <>
      <Group title="page.step.hull" pointer="/hull">
        <HullKind />
        <HullFile />
        {imported && (
          <>
            <NumberField pointer="/hull/scale" resettable />
            <ChoiceField pointer="/hull/forward" fallback="x" />
            <ChoiceField pointer="/hull/up" fallback="z" />
            <ChoiceField pointer="/hull/origin" />
          </>
        )}
      </Group>
      <Dimensions>
        <NumberField pointer="/ship/water_density_t_m3" resettable />
      </Dimensions>
    </>
  );
}
