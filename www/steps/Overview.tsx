import { TextField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Coefficients } from "./Coefficients";
import { Conditions } from "./Conditions";
import { Dimensions } from "./Dimensions";
import { HullKind } from "./Hull";

export function OverviewForm() {
  return (
    <>
      <Group title="page.design">
        <TextField pointer="/name" />
        <HullKind />
      </Group>
      <Dimensions />
      <Coefficients />
      <Conditions />
    </>
  );
}
