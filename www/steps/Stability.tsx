import { ChoiceField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Conditions } from "./Conditions";
import { Dimensions } from "./Dimensions";

export function StabilityForm() {
  return (
    <>
      <Conditions whole />
      <Group title="page.curve" pointer="/stability">
        <ChoiceField pointer="/stability/trim" />
      </Group>
      <Dimensions />
    </>
  );
}
