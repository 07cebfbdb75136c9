import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { ListEditor } from "../forms/ListEditor";

const ERECTION = [{ path: "length_m" }, { path: "height_m" }];
const PARENT = ["length_m", "breadth_m", "depth_m", "block_coefficient", "steel_t"];

const nextTier = () => ({ length_m: 0, height_m: 2.6 });

/** What the estimates of lightship and steel weight need. */
export function Weights() {
  return (
    <>
      <Group title="field.weights" pointer="/weights">
        {["steel_t", "power_kw", "high_tensile_saving_percent", "section_factor"].map((name) => (
          <NumberField key={name} pointer={`/weights/${name}`} resettable />
        ))}
      </Group>
      {["superstructures", "deckhouses"].map((list) => (
        <Group key={list} title={`field.weights.${list}`} pointer={`/weights/${list}`}>
          <ListEditor pointer={`/weights/${list}`} columns={ERECTION} add="steel.add_erection" create={nextTier} />
        </Group>
      ))}
      <Group title="field.weights.parent" pointer="/weights/parent">
        {PARENT.map((name) => (
          <NumberField key={name} pointer={`/weights/parent/${name}`} resettable />
        ))}
      </Group>
    </>
  );
}
