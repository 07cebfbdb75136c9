import { useStored } from "../forms/field";
import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { ListEditor } from "../forms/ListEditor";

const OPENINGS = "/stability/openings";
const COLUMNS = [{ path: "name", width: 5 }, { path: "x_m" }, { path: "y_m" }, { path: "z_m" }];

export function Openings() {
  return (
    <Group title="field.stability.openings" pointer={OPENINGS}>
      <ListEditor pointer={OPENINGS} columns={COLUMNS} add="criteria.add_opening" create={(last) => last ?? {}} />
    </Group>
  );
}

export function Wind() {
  const sharp = useStored("/stability/bilge") === "sharp";
  return (
    <Group title="field.stability.windage" pointer="/stability/windage">
      <NumberField pointer="/stability/windage/area_m2" />
      <NumberField pointer="/stability/windage/lever_m" />
      <ChoiceField pointer="/stability/bilge" />
      {!sharp && <NumberField pointer="/stability/bilge_keel_area_m2" resettable />}
    </Group>
  );
}
