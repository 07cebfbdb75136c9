import { useIsGiven, useStored } from "../forms/field";
import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";

/** The coefficients that shape a parametric hull. Any other hull has its own, and shows only those that override them. */
export function Coefficients({ detailed }: { detailed?: boolean }) {
  const parametric = (useStored("/hull/kind") ?? "parametric") === "parametric";
  const typed = [useIsGiven("/ship/block_coefficient"), useIsGiven("/ship/waterplane_coefficient")];
  const estimated = useIsGiven("/ship/type");
  if (!parametric && !typed.includes(true)) return null;
  return (
    <Group title="page.form">
      <NumberField
        pointer="/ship/block_coefficient"
        slider={parametric}
        resettable={!parametric}
        estimated={parametric && estimated}
      />
      <NumberField pointer="/ship/waterplane_coefficient" resettable />
      {parametric && detailed && (
        <>
          <NumberField pointer="/hull/midship_coefficient" resettable />
          <NumberField pointer="/hull/lcb_percent" resettable />
          <ChoiceField pointer="/hull/sheer" />
          <NumberField pointer="/hull/camber_m" resettable />
        </>
      )}
    </Group>
  );
}
