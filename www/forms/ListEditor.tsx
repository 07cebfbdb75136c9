import { useState } from "preact/hooks";
import { read_list } from "../generated/plimsoll";
import { ColumnTitle } from "../results/ResultTable";
import { Icon } from "../shell/Icon";
import { IconButton } from "../shell/IconButton";
import { readList } from "../state/document";
import { locale, t } from "../state/locale";
import { notify } from "../state/notice";
import { isWithin, type Json } from "../state/pointer";
import { answer } from "../state/results";
import { errorId, infoAt, useSelected } from "./field";
import { Input, isNumeric } from "./inputs";
import { append, appendAll, duplicate, remove, useLength } from "./list";
import { PasteTable } from "./PasteTable";
import { useReading } from "./reading";

export interface ListColumn {
  /** The pointer within a row, without its first slash. */
  path: string;
  /** The key of a title to use in place of the field's label. */
  title?: string;
  /** The least width, in rem. */
  width?: number;
  /** How many of the four places across a stacked row it takes. */
  span?: number;
}

interface Props {
  pointer: string;
  columns: ListColumn[];
  /** The key of the label of the button that adds a row. */
  add: string;
  /** A new row, given the last one. */
  create: (last: Json | undefined) => Json;
  /** Each row wraps over several lines, with a title on every cell, to fit a narrow panel. */
  stacked?: boolean;
}

const titleOf = (row: string, { path, title }: ListColumn) => (title ? t(title) : infoAt(`${row}/${path}`).label);

function RowFaults({ row, span }: { row: string; span: number }) {
  const within = () => answer.value.faults.filter((fault) => isWithin(fault.pointer, row));
  // As text, the faults compare equal from one answer to the next.
  if (useSelected(() => JSON.stringify(within()), row) === "[]") return null;
  return (
    <tr>
      <td class="field-error" colSpan={span} role="alert">
        {within().map(({ pointer, message }) => (
          <p key={pointer} id={errorId(pointer)}>
            {message}
          </p>
        ))}
      </td>
    </tr>
  );
}

function RowReading({ row, span }: { row: string; span: number }) {
  const reading = useReading(row);
  return reading === "" ? null : (
    <tr>
      <td class="field-reading" colSpan={span} role="status">
        {reading}
      </td>
    </tr>
  );
}

function PasteRows({
  pointer,
  columns,
  ...dialog
}: Pick<Props, "pointer" | "columns"> & { pasted: string; onClose: () => void }) {
  const titled = columns.map((column): [string, string] => [column.path, titleOf(`${pointer}/0`, column)]);
  const add = (bytes: Uint8Array) => {
    const entries = JSON.parse(read_list(bytes, pointer, titled, locale.value)) as Json[];
    appendAll(pointer, entries);
    notify("done", t("table.added", { count: entries.length }));
  };
  const help = t("table.paste.help", { titles: titled.map(([, title]) => title).join(" | ") });
  return <PasteTable title={t("table.paste")} help={help} onRead={add} {...dialog} />;
}

const unitOf = (cell: string) => (isNumeric(cell) ? infoAt(cell).unit : undefined);

function Row({ pointer, index, columns, stacked }: Pick<Props, "pointer" | "columns" | "stacked"> & { index: number }) {
  const row = `${pointer}/${index}`;
  const named = (name: string) => t("problem.in_row", { field: name, row: index + 1 });
  return (
    <>
      <tr id={row} tabIndex={-1}>
        <th scope="row" class="row-number">
          {index + 1}
        </th>
        {columns.map((column) => (
          <td key={column.path} style={{ "--width": column.width && `${column.width}rem`, "--span": column.span }}>
            {stacked && (
              <span class="cell-title" aria-hidden="true">
                {titleOf(row, column)} <span class="unit">{unitOf(`${row}/${column.path}`)}</span>
              </span>
            )}
            <Input pointer={`${row}/${column.path}`} label={named(titleOf(row, column))} />
          </td>
        ))}
        <td class="row-actions">
          <IconButton icon="copy" label={named(t("page.copy"))} onClick={() => duplicate(pointer, index)} />
          <IconButton icon="remove" label={named(t("page.delete"))} onClick={() => remove(pointer, index)} />
        </td>
      </tr>
      <RowReading row={row} span={columns.length + 2} />
      <RowFaults row={row} span={columns.length + 2} />
    </>
  );
}

/** A list of the design as a table whose cells are its fields. */
export function ListEditor({ pointer, columns, add, create, stacked = false }: Props) {
  const length = useLength(pointer);
  const [pasted, setPasted] = useState<string>();
  // A cell would run the numbers of a range together.
  const catchRange = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    setPasted(text);
  };
  const heading = (column: ListColumn) => {
    const unit = unitOf(`${pointer}/0/${column.path}`);
    return <ColumnTitle key={column.path} title={titleOf(`${pointer}/0`, column)} unit={unit} />;
  };
  return (
    <>
      {length > 0 && (
        <div class="table-scroll">
          <table class={stacked ? "table editor stacked" : "table editor"} onPaste={catchRange}>
            <thead>
              <tr>
                <td />
                {columns.map(heading)}
                <td />
              </tr>
            </thead>
            <tbody>
              {Array.from({ length }, (_, index) => (
                <Row key={index} pointer={pointer} index={index} columns={columns} stacked={stacked} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div class="actions">
        <button type="button" class="button" onClick={() => append(pointer, create(readList(pointer).at(-1)))}>
          <Icon name="add" />
          {t(add)}
        </button>
        <button type="button" class="button" data-paste={pointer} onClick={() => setPasted("")}>
          {t("table.paste")}
        </button>
      </div>
      {pasted !== undefined && (
        <PasteRows pointer={pointer} columns={columns} pasted={pasted} onClose={() => setPasted(undefined)} />
      )}
    </>
  );
}
