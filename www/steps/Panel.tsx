import { batch, useSignalEffect } from "@preact/signals";
import { ChoiceField, NumberField, TextField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Profiles } from "../section/Profiles";
import { edit, read, readList } from "../state/document";
import { t } from "../state/locale";
import { clearFocus, focus } from "../state/view";
import { PANEL_DIMENSIONS } from "../studies/catalogue";

const at = (...names: string[]) => names.map((name) => `/panel/${name}`);

const STEELS = at("plate_yield_mpa", "stiffener_yield_mpa", "youngs_modulus_mpa");
const STRESSES = at("still_stress_mpa", "wave_stress_mpa", "whipping_stress_mpa", "combined_stress_mpa");
const FACTORS = at("strength_factor", "still_factor", "wave_factor", "whipping_load_factor", "combined_factor");

const numbers = (pointers: string[]) => pointers.map((pointer) => <NumberField key={pointer} pointer={pointer} />);

/** Takes the plate that was clicked on the section, and blanks whatever would hide its values. */
function takePicked(): void {
  const index = focus.value.panel_plate;
  if (index === undefined) return;
  const hiding = [...PANEL_DIMENSIONS, ...STEELS, ...STRESSES, ...at("profile", "bending", "width_mm")];
  const blanks = hiding
    .filter((pointer) => read(pointer) !== undefined)
    .map((pointer) => [pointer, undefined] as const);
  batch(() => {
    clearFocus("panel_plate");
    edit({ ...Object.fromEntries(blanks), "/panel/section_plate": index + 1 });
  });
}

export function PanelForm() {
  useSignalEffect(takePicked);
  const fromSection = readList("/section/plates").length > 0 || read("/panel/section_plate") !== undefined;
  return (
    <>
      <Group title="panel.form.plating" pointer="/panel">
        {fromSection && <NumberField pointer="/panel/section_plate" resettable />}
        {numbers([...PANEL_DIMENSIONS.slice(0, 3), "/panel/width_mm"])}
      </Group>
      <Group title="panel.form.stiffener">
        <TextField pointer="/panel/profile" />
        <Profiles />
        <p class="hint">{t("field.panel.profile.help")}</p>
        {PANEL_DIMENSIONS.slice(3).map((pointer) => (
          <NumberField key={pointer} pointer={pointer} resettable />
        ))}
      </Group>
      <Group title="panel.form.steel">{numbers(STEELS)}</Group>
      <Group title="panel.form.loads">
        <ChoiceField pointer="/panel/bending" />
        {numbers([...STRESSES, "/panel/pressure_kpa"])}
        <ChoiceField pointer="/panel/location" />
      </Group>
      <Group title="panel.strength">
        <ChoiceField pointer="/panel/model" />
        <ChoiceField pointer="/panel/imperfection" fallback="average" />
        <ChoiceField pointer="/panel/ends" />
      </Group>
      <Group title="panel.form.factors">{numbers(FACTORS)}</Group>
    </>
  );
}
