import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";

const PRICES = ["plate_eur_kg", "stiffener_eur_kg", "labour_kg_h", "welding_h_m", "plating_h_m2", "consumables_eur_m"];

/** What the section's weight and cost are reckoned from. */
export function Prices() {
  return (
    <>
      <Group title="field.prices" pointer="/prices">
        {PRICES.map((name) => (
          <NumberField key={name} pointer={`/prices/${name}`} resettable />
        ))}
      </Group>
      <Group title="cost.frames">
        <NumberField pointer="/section/frame_web_height_mm" />
        <NumberField pointer="/section/frame_web_thickness_mm" />
      </Group>
    </>
  );
}
