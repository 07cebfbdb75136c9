import { NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { t } from "../state/locale";
import { focus } from "../state/view";
import { sought } from "./reveal";

const own = (...names: string[]) => names.map((name) => `/classical/${name}`);

/** Each group of inputs, with the first of the method's steps that reads it. */
const GROUPS = [
  {
    title: "classical.inputs.moments",
    step: 0,
    pointers: [
      "/ship/speed_kn",
      "/loads/still_water_divisor",
      ...own(
        "still_water_knm",
        "form_factor",
        "speed_factor",
        "slamming_t_m3",
        "fatigue_hog_knm",
        "fatigue_sag_knm",
        "ultimate_hog_knm",
        "ultimate_sag_knm",
      ),
    ],
  },
  {
    title: "classical.inputs.modulus",
    step: 4,
    pointers: [...own("safety_factor", "fatigue_stress_ratio", "neutral_axis_ratio")],
  },
  {
    title: "classical.inputs.layout",
    step: 5,
    pointers: [
      ...own(
        "double_bottom_m",
        "side_girder_count",
        "hatch_breadth_m",
        "lower_deck_m",
        "bulkhead_offset_m",
        "inner_bottom_ratio",
        "girder_ratio",
        "bulkhead_ratio",
        "strake_ratio",
      ),
    ],
  },
  {
    title: "classical.inputs.framing",
    step: 6,
    pointers: [...own("stiffener_ratio", "frame_spacing_m", "max_spacing_m", "effective_width_ratio")],
  },
  {
    title: "classical.inputs.bottom",
    step: 8,
    pointers: [
      ...own(
        "girder_span_m",
        "pressure_factor",
        "counter_pressure_kpa",
        "girder_stress_ratio",
        "longitudinal_stress_ratio",
        "shear_stress_ratio",
      ),
    ],
  },
];

/** The inputs of the classical method. A group unfolds with its step, or when one of its fields is sought. */
export function ClassicalInputs() {
  const step = focus.value.classical_step ?? -1;
  const current = GROUPS.filter((group) => group.step <= step).at(-1);
  return (
    <Group title="classical.title" pointer="/classical">
      {GROUPS.map((group) => (
        <details
          key={group.title}
          class="subgroup"
          open={group === current || group.pointers.includes(sought.value?.pointer ?? "")}
        >
          <summary>{t(group.title)}</summary>
          <div class="group">
            {group.pointers.map((pointer) => (
              <NumberField key={pointer} pointer={pointer} resettable />
            ))}
          </div>
        </details>
      ))}
    </Group>
  );
}
