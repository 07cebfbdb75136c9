import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";

/** The wave on which the ship is poised for her shear force and bending moment. */
export function Wave() {
  return (
    <Group title="bending.wave">
      <NumberField pointer="/loads/wave_height_m" resettable />
      <NumberField pointer="/loads/wave_length_m" resettable />
    </Group>
  );
}
