import { ChoiceField } from "../forms/fields";
import { Group } from "../forms/Group";
import { NumberListField } from "../forms/NumberList";
import { Approximate } from "./Approximate";
import { Conditions } from "./Conditions";
import { Openings, Wind } from "./Criteria";
import { Dimensions } from "./Dimensions";
import { Wave } from "./Wave";

export function StabilityForm() {
  return (
    <>
      <Conditions whole />
      <Openings />
      <Wind />
      <Wave />
      <Group title="page.curve" pointer="/stability">
        <ChoiceField pointer="/stability/trim" />
        <NumberListField pointer="/stability/heels_deg" />
        <NumberListField pointer="/stability/limiting_kg_draughts_m" />
      </Group>
      <Dimensions />
      <Approximate />
    </>
  );
}
