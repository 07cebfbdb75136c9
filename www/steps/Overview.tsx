import { TextField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Coefficients } from "./Coefficients";
import { Conditions } from "./Conditions";
import { Dimensions } from "./Dimensions";
import { HullKind } from "./Hull";
import { StartAfresh } from "./Sizing";

export function OverviewForm() {
  return (
    <>
      <Group title="page.design">
        <TextField pointer="/name" />
        <HullKind />
        <StartAfresh />
      </Group>
      <Dimensions />
      <Coefficients />
      <Conditions />
    </>
  );
}
