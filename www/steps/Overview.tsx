import { TextField } from "../forms/fields";
import { Group } from "../forms/Group";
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
      <Conditions />
    </>
  );
}
