import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";

/** The estimates behind the GZ curves from main dimensions. */
export function Approximate() {
  return (
    <Group title="field.stability.approximate" pointer="/stability/approximate">
      <ChoiceField pointer="/stability/approximate/radius" />
      <ChoiceField pointer="/stability/approximate/kb" />
      <NumberField pointer="/stability/approximate/sheer_volume_m3" resettable />
    </Group>
  );
}
