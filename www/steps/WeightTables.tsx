import { Group } from "../forms/Group";
import { ListEditor, type ListColumn } from "../forms/ListEditor";
import { valueAt, type Json } from "../state/pointer";

const ITEM: ListColumn[] = [
  { path: "name", span: 3 },
  { path: "mass_t" },
  { path: "from_x_m" },
  { path: "to_x_m" },
  { path: "tcg_m" },
  { path: "vcg_m" },
  { path: "lcg_m" },
  { path: "shape", span: 3 },
];

const TANK: ListColumn[] = [
  { path: "name", span: 2 },
  { path: "fill" },
  { path: "density_t_m3" },
  { path: "box_m/0", title: "field.conditions.items.from_x_m" },
  { path: "box_m/1", title: "field.conditions.items.to_x_m" },
  { path: "box_m/2", title: "loading.from_y" },
  { path: "box_m/3", title: "loading.to_y" },
  { path: "box_m/4", title: "loading.from_z" },
  { path: "box_m/5", title: "loading.to_z" },
];

/** A new item has no mass yet, so the results stay on show while it is filled in. */
const nextItem = (last: Json | undefined): Json => ({
  mass_t: 0,
  from_x_m: valueAt(last, "/from_x_m") ?? "",
  to_x_m: valueAt(last, "/to_x_m") ?? "",
  vcg_m: valueAt(last, "/vcg_m") ?? "",
});

const nextTank = (): Json => ({ box_m: ["", "", "", "", "", ""], fill: 0.5 });

/** The items and tanks of the condition at this pointer. */
export function WeightTables({ at }: { at: string }) {
  return (
    <>
      <Group title="field.conditions.items" pointer={`${at}/items`}>
        <ListEditor pointer={`${at}/items`} columns={ITEM} add="loading.add_item" create={nextItem} stacked />
      </Group>
      <Group title="field.conditions.tanks" pointer={`${at}/tanks`}>
        <ListEditor pointer={`${at}/tanks`} columns={TANK} add="loading.add_tank" create={nextTank} stacked />
      </Group>
    </>
  );
}
