import { ChoiceField, NumberField, SwitchField } from "../forms/fields";
import { Group } from "../forms/Group";
import { ListEditor, type ListColumn } from "../forms/ListEditor";
import { Inspector, StiffenersCell } from "../section/Inspector";
import { Profiles } from "../section/Profiles";
import { t, units } from "../state/locale";
import { valueAt, type Json } from "../state/pointer";
import { ClassicalInputs } from "./Classical";
import { useImported } from "./Dimensions";

const PLATE: ListColumn[] = [
  { path: "name", width: 7 },
  { path: "from_m/0", title: "page.from_y" },
  { path: "from_m/1", title: "page.from_z" },
  { path: "to_m/0", title: "page.to_y" },
  { path: "to_m/1", title: "page.to_z" },
  { path: "thickness_mm", title: "page.thickness" },
];

const INSPECTED = {
  title: "page.count",
  Cell: StiffenersCell,
  columns: [
    { path: "stiffeners/count", title: "page.count" },
    { path: "stiffeners/profile", title: "page.profile" },
    { path: "stiffeners/side", title: "page.side" },
    ...["radius_m", "yield_mpa", "corrosion_mm", "frame_spacing_m", "pressure_kpa", "stiffeners/yield_mpa"].map(
      (path) => ({ path }),
    ),
  ],
};

const MEMBER: ListColumn[] = [
  { path: "name", width: 12 },
  { path: "area_m2" },
  { path: "height_m" },
  { path: "own_inertia_m4" },
];

/** A new plate starts where the last one ends. The user says where it goes. */
const nextPlate = (last: Json | undefined): Json => ({
  from_m: valueAt(last, "/to_m") ?? [0, 0],
  to_m: ["", ""],
  thickness_mm: valueAt(last, "/thickness_mm") ?? "",
});

export function SectionForm() {
  const imported = useImported();
  return (
    <>
      <Group title="page.plates" pointer="/section/plates">
        <ListEditor
          pointer="/section/plates"
          columns={PLATE}
          add="page.add_plate"
          create={nextPlate}
          selects="member"
          more={INSPECTED}
        />
        {units.value === "imperial" && <p class="hint">{t("page.profile_units")}</p>}
        <Inspector />
        <Profiles />
      </Group>
      <Group title="page.members" pointer="/section/members">
        <ListEditor
          pointer="/section/members"
          columns={MEMBER}
          add="page.add_member"
          create={() => ({ area_m2: "", height_m: "" })}
        />
      </Group>
      <Group title="page.section" pointer="/section">
        <SwitchField pointer="/section/mirror" />
        <NumberField pointer="/section/deck_height_m" resettable />
        {["yield_mpa", "youngs_modulus_mpa", "frame_spacing_m", "corrosion_mm"].map((name) => (
          <NumberField key={name} pointer={`/section/${name}`} resettable />
        ))}
        <ChoiceField pointer="/section/scantlings" />
      </Group>
      <Group title="page.rule_loads">
        <NumberField pointer="/ship/length_m" resettable={imported} />
        <NumberField pointer="/ship/breadth_m" resettable={imported} />
        <NumberField pointer="/ship/block_coefficient" resettable />
      </Group>
      <Group title="page.moments" pointer="/loads">
        {["still_hog_knm", "still_sag_knm", "wave_hog_knm", "wave_sag_knm"].map((name) => (
          <NumberField key={name} pointer={`/loads/${name}`} resettable />
        ))}
      </Group>
      <Group title="page.shear_forces">
        <NumberField pointer="/loads/still_shear_kn" resettable />
        <NumberField pointer="/loads/wave_shear_kn" resettable />
      </Group>
      <Group title="page.collapse" pointer="/section/collapse">
        <NumberField pointer="/section/frame_factor" resettable />
        {["still_factor", "wave_factor", "resistance_factor", "hog_factor", "sag_factor"].map((name) => (
          <NumberField key={name} pointer={`/section/collapse/${name}`} resettable />
        ))}
        <SwitchField pointer="/section/collapse/ignore_buckling" />
      </Group>
      <ClassicalInputs />
    </>
  );
}
