import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Dimensions } from "./Dimensions";

export function SizeForm() {
  return (
    <>
      <Group title="size.requirements">
        <ChoiceField pointer="/ship/type" />
        <NumberField pointer="/ship/deadweight_t" slider />
        <NumberField pointer="/ship/speed_kn" />
        <NumberField pointer="/ship/deadweight_coefficient" resettable />
      </Group>
      <Dimensions />
    </>
  );
}
