import { infoAt, useSelected, useStored } from "../forms/field";
import { NumberField, SwitchField } from "../forms/fields";
import { Group } from "../forms/Group";
import { Input } from "../forms/inputs";
import { useLength } from "../forms/list";
import { NumberListField } from "../forms/NumberList";
import { ColumnTitle } from "../results/ResultTable";
import { PLATES } from "../section/plates";
import { edit, read } from "../state/document";
import { t } from "../state/locale";

function PlateRow({ index }: { index: number }) {
  const row = `${PLATES}/${index}`;
  const given = useStored(`${row}/name`);
  const name = typeof given === "string" ? given : t("section.nth_plate", { number: index + 1 });
  const isLocked = useSelected(() => read(`${row}/locked`) === true, row);
  const label = (field: string) => `${infoAt(`${row}/${field}`).label}: ${name}`;
  return (
    <tr>
      <th scope="row">
        <bdi>{name}</bdi>
      </th>
      <td>
        <input
          id={`${row}/locked`}
          type="checkbox"
          aria-label={label("locked")}
          checked={isLocked}
          onChange={() => edit({ [`${row}/locked`]: isLocked ? undefined : true })}
        />
      </td>
      <td>
        <Input pointer={`${row}/group`} label={label("group")} />
      </td>
    </tr>
  );
}

/** Which plates keep their scantlings, and which share theirs. */
function Freedoms() {
  const length = useLength(PLATES);
  if (length === 0) return null;
  return (
    <Group title="front.lock_and_link">
      <p class="hint">{t("front.lock_and_link.about")}</p>
      <div class="table-scroll">
        <table class="table editor freedoms">
          <thead>
            <tr>
              <ColumnTitle title={t("front.plate")} />
              <ColumnTitle title={infoAt(`${PLATES}/0/locked`).label} />
              <ColumnTitle title={infoAt(`${PLATES}/0/group`).label} />
            </tr>
          </thead>
          <tbody>
            {Array.from({ length }, (_, index) => (
              <PlateRow key={index} index={index} />
            ))}
          </tbody>
        </table>
      </div>
    </Group>
  );
}

/** What the search may vary. */
export function Bounds() {
  return (
    <>
      <Group title="front.bounds" pointer="/optimise">
        {["least_thickness_mm", "greatest_thickness_mm", "least_spacing_m", "greatest_spacing_m", "seed"].map(
          (name) => (
            <NumberField key={name} pointer={`/optimise/${name}`} resettable />
          ),
        )}
      </Group>
      <Group title="front.profiles">
        {["flat_bars", "bulbs", "angles", "tees"].map((name) => (
          <SwitchField key={name} pointer={`/optimise/${name}`} fallback />
        ))}
        <SwitchField pointer="/optimise/built_up" />
        <NumberListField pointer="/optimise/profiles" />
      </Group>
      <Freedoms />
    </>
  );
}
