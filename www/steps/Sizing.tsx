/** From a type and a deadweight to the dimensions. */
import { replaceDesign } from "../actions/open";
import { infoAt, useStored } from "../forms/field";
import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { ListEditor, type ListColumn } from "../forms/ListEditor";
import { edit, read } from "../state/document";
import { t } from "../state/locale";
import { goTo } from "../state/view";

const RATIOS = ["length_to_breadth", "breadth_to_draught", "length_to_depth"].map((name) => `/size/${name}`);

const FLEET: ListColumn[] = [
  { path: "name", width: 6 },
  { path: "deadweight_t", width: 5 },
  { path: "length_m" },
  { path: "breadth_m" },
  { path: "depth_m" },
  { path: "draught_m" },
];

/** Keeps only the type and the deadweight, so that everything else is estimated. */
export function StartAfresh() {
  const start = () => {
    const ship = { type: read("/ship/type") ?? "general_cargo", deadweight_t: read("/ship/deadweight_t") ?? 10000 };
    replaceDesign({ design: { plimsoll: 1, ship }, files: {} }, t("size.started"));
    goTo("size");
  };
  return (
    <div class="actions">
      <button type="button" class="button" onClick={start}>
        {t("size.start")}
      </button>
    </div>
  );
}

export function ShipType() {
  return (
    <ChoiceField
      pointer="/ship/type"
      choices={[["", t("size.no_type")], ...infoAt("/ship/type").choices]}
      onChoose={(type) => edit({ "/ship/type": type === "" ? undefined : type })}
    />
  );
}

export function Estimate() {
  const type = useStored("/ship/type");
  const usual = type === "general_cargo" && RATIOS.every((it) => read(it) === undefined) ? "regression" : "ratios";
  const method = useStored("/size/method") ?? usual;
  if (type === undefined) return null;
  return (
    <Group title="field.size" pointer="/size">
      <ChoiceField pointer="/size/method" fallback={usual} />
      {method === "ratios" && RATIOS.map((pointer) => <NumberField key={pointer} pointer={pointer} resettable />)}
    </Group>
  );
}

export function Fleet() {
  return (
    <Group title="field.size.fleet" pointer="/size/fleet">
      <ListEditor pointer="/size/fleet" columns={FLEET} add="size.add_ship" create={() => ({})} />
    </Group>
  );
}
