/** Every input of a design: single values as a ledger, and lists as tables. */
import type { Inherited } from "../generated/plimsoll";
import { ResultTable } from "../results/ResultTable";
import { t } from "../state/locale";
import { isObject, valueAt, type JsonObject } from "../state/pointer";
import { describe, describeValue, inputsOf, isList, labelAt, leaves } from "./entries";
import { isWide } from "./Results";

const ASSUMED_FIGURES = 5;

function Ledger({ lines }: { lines: { label: string; text: string; unit: string; from?: string }[] }) {
  return (
    <div class="ledger">
      {lines.map(({ label, text, unit, from }, index) => (
        <p key={index} class="figure">
          <span>
            {label} {from && <span class="hint">({from})</span>}
          </span>
          <bdi class="entry" dir={/\p{Script=Arabic}/u.test(text) ? "rtl" : "ltr"}>
            <b>{text}</b> <span class="unit">{unit}</span>
          </bdi>
        </p>
      ))}
    </div>
  );
}

interface Props {
  design: JsonObject;
  pointer: string;
  title: string;
}

function List({ design, pointer, title, entries }: Props & { entries: JsonObject[] }) {
  const paths = [...new Set(entries.flatMap((entry) => leaves(entry)))];
  if (paths.some((path) => /\/\d+\//.test(path))) {
    return entries.map((_, n) => (
      <Part key={n} design={design} pointer={`${pointer}/${n}`} title={`${title} ${n + 1}`} />
    ));
  }
  const columns = paths.map((path) => {
    const { label, unit } = describe(design, `${pointer}/0${path}`);
    const isNumeric = entries.some((entry) => typeof valueAt(entry, path) === "number");
    return { title: label, unit: unit || isNumeric ? unit : undefined };
  });
  const row = (n: number) => paths.map((path) => describe(design, `${pointer}/${n}${path}`).text);
  const rows = entries.map((_, n) => [`${n + 1}`, ...row(n)].map((text) => ({ text, id: undefined })));
  const table = { columns: [{ title: "#", unit: undefined }, ...columns], rows, totals: false };
  return (
    <section class={isWide(table) ? "card wide" : "card"}>
      <h3>{title}</h3>
      <ResultTable table={table} label={title} />
    </section>
  );
}

function Part({ design, pointer, title }: Props) {
  const part = valueAt(design, pointer);
  if (isList(part)) return <List {...{ design, pointer, title }} entries={part} />;
  if (!isObject(part)) return null;
  const pointers = Object.keys(part).map((key) => `${pointer}/${key}`);
  const groups = pointers.filter((it) => isObject(valueAt(design, it)) || isList(valueAt(design, it)));
  const singles = pointers.filter((it) => !groups.includes(it));
  return (
    <>
      {singles.length > 0 && (
        <section class="card">
          <h3>{title}</h3>
          <Ledger lines={singles.map((it) => describe(design, it))} />
        </section>
      )}
      {groups.map((it) => (
        <Part key={it} design={design} pointer={it} title={`${title} · ${labelAt(it)}`} />
      ))}
    </>
  );
}

export function Inputs({ design, assumed }: { design: JsonObject; assumed: Inherited[] }) {
  const partOf = ({ pointer }: Inherited) => `/${pointer.split("/")[1]}`;
  const line = ({ pointer, value, from }: Inherited) => ({ ...describeValue(value, pointer, ASSUMED_FIGURES), from });
  return (
    <>
      {Object.keys(inputsOf(design)).map((key) => (
        <Part key={key} design={design} pointer={`/${key}`} title={labelAt(`/${key}`)} />
      ))}
      {[...new Set(assumed.map(partOf))].map((part) => (
        <section key={part} class="card">
          <h3>
            {labelAt(part)} · {t("report.assumed")}
          </h3>
          <Ledger lines={assumed.filter((it) => partOf(it) === part).map(line)} />
        </section>
      ))}
    </>
  );
}
