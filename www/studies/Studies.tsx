/** The form of a step's studies. */
import { useStored } from "../forms/field";
import { ChoiceField, NumberField } from "../forms/fields";
import { Group } from "../forms/Group";
import { ChoiceInput } from "../forms/inputs";
import { append, remove, useLength } from "../forms/list";
import { field_info, type Offer } from "../generated/plimsoll";
import { IconButton } from "../shell/IconButton";
import { edit, read } from "../state/document";
import { locale, t } from "../state/locale";
import { studyFeed } from "../state/results";
import { step } from "../state/view";
import { belongsHere, studiesHere, studiesOf } from "./catalogue";

const labelOf = (pointer: string) => field_info(pointer, locale.value)?.label;

/** What is on offer, and what is chosen even if it no longer is. */
function choices(offers: Offer[], chosen: unknown): [string, string][] {
  const pairs = offers.map(({ pointer, label }): [string, string] => [pointer, label]);
  if (typeof chosen !== "string" || offers.some(({ pointer }) => pointer === chosen)) return pairs;
  return [[chosen, labelOf(chosen) ?? chosen], ...pairs];
}

function Results({ pointer, offers }: { pointer: string; offers: Offer[] }) {
  const length = useLength(pointer);
  const rows = Array.from({ length }, (_, index) => `${pointer}/${index}`);
  const unused = offers.find((offer) => rows.every((row) => read(row) !== offer.pointer));
  return (
    <>
      {rows.map((row, index) => (
        <div key={row} class="study-row">
          <div class="control">
            <ChoiceInput pointer={row} label={t("field.studies.results")} choices={choices(offers, read(row))} />
          </div>
          {length > 1 && <IconButton icon="remove" label={t("page.delete")} onClick={() => remove(pointer, index)} />}
        </div>
      ))}
      {unused && (
        <button type="button" class="link" onClick={() => append(pointer, unused.pointer)}>
          {t("study.add_result")}
        </button>
      )}
    </>
  );
}

function Study({ index, number }: { index: number; number: number }) {
  const at = `/studies/${index}`;
  const input = useStored(`${at}/input`);
  const like = typeof input === "string" && labelOf(input) !== undefined ? input : undefined;
  const [inputs, results] = studyFeed.answer.value.offers ?? [[], []];
  const vary = (choice: string) =>
    edit({ [`${at}/input`]: choice, [`${at}/from`]: undefined, [`${at}/to`]: undefined });
  return (
    <div class="study group" id={at} tabIndex={-1}>
      <div class="study-row">
        <h4>{t("study.numbered", { number })}</h4>
        <IconButton icon="remove" label={t("page.delete")} onClick={() => remove("/studies", index)} />
      </div>
      <ChoiceField pointer={`${at}/input`} choices={choices(inputs, input)} onChoose={vary} />
      <NumberField pointer={`${at}/from`} like={like} resettable />
      <NumberField pointer={`${at}/to`} like={like} resettable />
      <NumberField pointer={`${at}/points`} />
      <Results pointer={`${at}/results`} offers={results.filter(({ pointer }) => belongsHere(pointer))} />
    </div>
  );
}

/** Studies stand above the step's other results, so that is where a new one is to be seen. */
function start(input: string, results: string[]): void {
  append("/studies", { input, points: 5, results });
  scrollTo(0, 0);
}

export function Studies() {
  const offered = studiesOf(step.value);
  if (!offered) return null;
  return (
    <Group title="field.studies" pointer="/studies">
      <p class="study-about">{t("study.about")}</p>
      <div class="actions study-starts">
        {offered.inputs.map((input) => (
          <button
            key={input}
            type="button"
            class="button"
            data-study={input}
            onClick={() => start(input, offered.results)}
          >
            {labelOf(input)}
          </button>
        ))}
      </div>
      {studiesHere.value.map((index, place) => (
        <Study key={index} index={index} number={place + 1} />
      ))}
    </Group>
  );
}
