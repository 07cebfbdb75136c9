import type { ComponentChildren } from "preact";
import { useIsGiven, useStored } from "../forms/field";
import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";

export const useImported = () => ["mesh", "offsets"].includes(useStored("/hull/kind") as string);

/** The main dimensions. An imported hull supplies all but the draught, and is not reshaped by them. */
export function Dimensions({ children }: { children?: ComponentChildren }) {
  const imported = useImported();
  const estimated = useIsGiven("/ship/deadweight_t");
  return (
    <Group title="page.dimensions" pointer="/ship">
      {["length_m", "breadth_m", "depth_m"].map((name) => (
        <NumberField
          key={name}
          pointer={`/ship/${name}`}
          slider={!imported}
          resettable={imported}
          estimated={estimated && !imported}
        />
      ))}
      <NumberField pointer="/ship/draught_m" slider estimated={estimated} />
      {children}
    </Group>
  );
}
