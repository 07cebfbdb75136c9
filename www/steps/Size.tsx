import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Coefficients } from "./Coefficients";
import { Dimensions } from "./Dimensions";
import { Estimate, Fleet, ShipType, StartAfresh } from "./Sizing";
import { Weights } from "./Weights";

export function SizeForm() {
  return (
    <>
      <Group title="size.requirements">
        <ShipType />
        <NumberField pointer="/ship/deadweight_t" slider />
        <NumberField pointer="/ship/speed_kn" />
        <NumberField pointer="/ship/deadweight_coefficient" resettable />
        <StartAfresh />
      </Group>
      <Dimensions />
      <Coefficients />
      <Estimate />
      <Fleet />
      <Weights />
    </>
  );
}
