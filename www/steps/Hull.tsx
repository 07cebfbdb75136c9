import { HULL_FILES, kindOf, pickFile } from "../actions/open";
import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { NumberListField } from "../forms/NumberList";
import { edit, read, snapshot } from "../state/document";
import { answer } from "../state/results";
import { Coefficients } from "./Coefficients";
import { Dimensions } from "./Dimensions";
import { HullImport } from "./HullImport";

/** The block coefficient with which a ship form starts. */
const FIRST_BLOCK = 0.7;

/** Every shape but the ship form has coefficients of its own, which typed ones would contradict. */
function coefficientsFor(kind: string) {
  const block = "/ship/block_coefficient";
  if (kind === "parametric") return { [block]: read(block) ?? FIRST_BLOCK };
  return { [block]: undefined, "/ship/waterplane_coefficient": undefined };
}

/** A simple shape keeps the dimensions that the imported hull supplied; going back finds the same file. */
function chooseKind(kind: string): void {
  if (kind === "mesh" || kind === "offsets") {
    const file = Object.keys(snapshot.value.files).find((name) => kindOf(name) === kind);
    return file === undefined ? pickFile(HULL_FILES) : edit({ "/hull": { kind, file }, ...coefficientsFor(kind) });
  }
  const supplied = answer.value.inherited.filter(
    ({ pointer }) => /^\/ship\/\w+_m$/.test(pointer) && read(pointer) === undefined,
  );
  edit({
    "/hull": { kind },
    ...coefficientsFor(kind),
    ...Object.fromEntries(supplied.map(({ pointer, value }) => [pointer, value])),
  });
}

export function HullKind() {
  return <ChoiceField pointer="/hull/kind" onChoose={chooseKind} />;
}

export function HullForm() {
  return (
    <>
      <Group title="page.step.hull" pointer="/hull">
        <HullKind />
        <HullImport />
      </Group>
      <Dimensions>
        <NumberField pointer="/ship/water_density_t_m3" resettable />
      </Dimensions>
      <Coefficients detailed />
      <Group title="field.hydrostatics" pointer="/hydrostatics">
        <NumberListField pointer="/hydrostatics/draughts_m" />
      </Group>
    </>
  );
}
