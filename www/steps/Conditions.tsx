import { batch } from "@preact/signals";
import { act } from "../actions/act";
import { inheritedAt, useSelected } from "../forms/field";
import { FieldError, NumberField, TextField } from "../forms/fields";
import { Group } from "../forms/Group";
import { append, duplicate, remove, useLength } from "../forms/list";
import { Segments } from "../forms/Segments";
import { Icon } from "../shell/Icon";
import { IconButton } from "../shell/IconButton";
import { areProposed, conditionCount, PROPOSED } from "../state/conditions";
import { edit, read, readList } from "../state/document";
import { t } from "../state/locale";
import { valueAt } from "../state/pointer";
import { focus, setFocus } from "../state/view";
import { WeightTables } from "./WeightTables";

const LIST = "/conditions";

const choose = (index: number) => setFocus("condition", index);

function useChosen(): number {
  const last = Math.max(useSelected(conditionCount, LIST) - 1, 0);
  const wanted = useSelected(() => focus.value.condition ?? 0, LIST);
  return Math.min(wanted, last);
}

function Chooser({ chosen }: { chosen: number }) {
  const names = useSelected(() => readList(LIST), LIST).map((condition, index) => {
    const name = valueAt(condition, "/name");
    return typeof name === "string" ? name : t("page.condition", { number: index + 1 });
  });
  return names.length > 1 ? (
    <Segments label={t("page.conditions")} options={names} chosen={chosen} onChoose={choose} />
  ) : null;
}

function ListActions({ chosen }: { chosen: number }) {
  const length = useLength(LIST);
  const change = (edit: () => void, next: number) =>
    batch(() => {
      edit();
      choose(next);
    });
  const add = () => append(LIST, { kg_m: read(`${LIST}/${chosen}/kg_m`) ?? "" });
  return (
    <div class="actions">
      <button type="button" class="button" onClick={() => change(add, length)}>
        <Icon name="add" />
        {t("page.add_condition")}
      </button>
      <IconButton
        icon="copy"
        label={t("page.copy_condition")}
        disabled={length === 0}
        onClick={() => change(() => duplicate(LIST, chosen), chosen + 1)}
      />
      <IconButton
        icon="remove"
        label={t("page.delete_condition")}
        disabled={length === 0}
        onClick={() => change(() => remove(LIST, chosen), Math.max(chosen - 1, 0))}
      />
    </div>
  );
}

const TOTALS = ["kg_m", "mass_t", "lcg_m", "tcg_m"];

const isTabulated = (at: string) => readList(`${at}/items`).length + readList(`${at}/tanks`).length > 0;

/** Turns a mass and centre into the first item of a table, as long as the ship, or a table back into a KG to type. */
function tabulate(at: string, asTable: boolean): void {
  if (asTable === isTabulated(at)) return;
  const value = (pointer: string) => {
    const inherited = inheritedAt(pointer)?.value;
    return read(pointer) ?? (inherited === undefined ? "" : Number(inherited.toPrecision(6)));
  };
  const item = {
    mass_t: value(`${at}/mass_t`),
    from_x_m: 0,
    to_x_m: value("/ship/length_m"),
    vcg_m: value(`${at}/kg_m`),
    tcg_m: read(`${at}/tcg_m`) ?? 0,
  };
  const name = read(`${at}/name`);
  edit({ [at]: { ...(name === undefined ? {} : { name }), ...(asTable ? { items: [item] } : { kg_m: "" }) } });
}

function Proposed() {
  const chosen = useChosen();
  return (
    <Group title="page.conditions" pointer={LIST}>
      <Segments
        label={t("page.conditions")}
        options={PROPOSED.map((key) => t(key))}
        chosen={chosen}
        onChoose={choose}
      />
      <p class="study-about">{t("proposed.inherited")}</p>
      <div class="actions">
        <button type="button" class="button" onClick={() => void act("proposed_conditions/action")}>
          {t("proposed.adopt")}
        </button>
        <IconButton icon="add" label={t("page.add_condition")} onClick={() => append(LIST, { kg_m: "" })} />
      </div>
    </Group>
  );
}

export function Conditions({ whole }: { whole?: boolean }) {
  return useSelected(areProposed, LIST) ? <Proposed /> : <OwnConditions whole={whole === true} />;
}

/** The chosen loading condition: its mass and centre, and with `whole` the rest of it and the list's controls. */
function OwnConditions({ whole }: { whole: boolean }) {
  const chosen = useChosen();
  const at = `${LIST}/${chosen}`;
  const tabulated = useSelected(() => isTabulated(at), at);
  // A file may give totals beside its tables. They stay on show until they are cleared.
  const hasTotals = useSelected(() => TOTALS.some((name) => read(`${at}/${name}`) !== undefined), at);
  return (
    <>
      <Group title="page.conditions" pointer={LIST}>
        <Chooser chosen={chosen} />
        <FieldError pointer={at} />
        {whole && <TextField pointer={`${at}/name`} />}
        {whole && (
          <Segments
            label={t("loading.given_as")}
            options={[t("loading.as_totals"), t("loading.as_table")]}
            chosen={Number(tabulated)}
            onChoose={(index) => tabulate(at, index === 1)}
          />
        )}
        {(!tabulated || hasTotals) && (
          <>
            <NumberField key={at} pointer={`${at}/kg_m`} slider />
            <NumberField pointer={`${at}/mass_t`} resettable />
            <NumberField pointer={`${at}/lcg_m`} resettable />
            {whole && <NumberField pointer={`${at}/tcg_m`} resettable />}
          </>
        )}
        {whole && <ListActions chosen={chosen} />}
      </Group>
      {tabulated && <WeightTables at={at} />}
    </>
  );
}
