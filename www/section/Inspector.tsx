import { useSelected } from "../forms/field";
import { ChoiceField, NumberField, TextField } from "../forms/fields";
import { IconButton } from "../shell/IconButton";
import { read } from "../state/document";
import { t } from "../state/locale";
import { clearFocus } from "../state/view";
import { reveal } from "../steps/reveal";
import { PLATES, selected } from "./plates";

/** Selects a plate and goes to its fields. */
export const inspect = (index: number) => reveal(`${PLATES}/${index}/stiffeners/count`);

const textAt = (pointer: string) => {
  const value = read(pointer);
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
};

/** A plate's stiffeners in brief, as a cell of the table that leads to the inspector. */
export function StiffenersCell({ index }: { index: number }) {
  const pointer = `${PLATES}/${index}/stiffeners`;
  const brief = useSelected(() => {
    const count = textAt(`${pointer}/count`);
    return Number(count) > 0 ? `${count} × ${textAt(`${pointer}/profile`)}` : "–";
  }, pointer);
  return (
    <button type="button" class="stiffeners-cell" title={t("editor.inspect")} onClick={() => inspect(index)}>
      <bdi dir="ltr">{brief}</bdi>
    </button>
  );
}

/** The fields of the selected plate for which its row has no room. */
export function Inspector() {
  const index = selected.value;
  const plate = `${PLATES}/${index}`;
  const name = useSelected(() => textAt(`${plate}/name`), plate);
  if (index === undefined) return null;
  const title = [t("section.nth_plate", { number: index + 1 }), name].filter(Boolean).join(" · ");
  return (
    <div key={index} class="group inspector" role="group" aria-label={title}>
      <header>
        <h4>{title}</h4>
        <IconButton icon="close" label={t("editor.deselect")} onClick={() => clearFocus("member")} />
      </header>
      <NumberField pointer={`${plate}/stiffeners/count`} />
      <TextField pointer={`${plate}/stiffeners/profile`} />
      <NumberField pointer={`${plate}/stiffeners/yield_mpa`} />
      <ChoiceField pointer={`${plate}/stiffeners/side`} />
      {["yield_mpa", "corrosion_mm", "frame_spacing_m", "pressure_kpa", "radius_m"].map((field) => (
        <NumberField key={field} pointer={`${plate}/${field}`} />
      ))}
      <p class="hint">{t("editor.hint.blank")}</p>
    </div>
  );
}
