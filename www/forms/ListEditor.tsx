import type { FunctionComponent } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { read_list } from "../generated/plimsoll";
import { ColumnTitle } from "../results/ResultTable";
import { Icon } from "../shell/Icon";
import { IconButton } from "../shell/IconButton";
import { readList } from "../state/document";
import { locale, t } from "../state/locale";
import { notify } from "../state/notice";
import { isWithin, type Json } from "../state/pointer";
import { answer } from "../state/results";
import { focus, setFocus } from "../state/view";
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
  /** The focus that holds the index of the selected row. */
  selects?: string;
  /** Fields that are edited elsewhere: a pasted table may hold them, and a last column stands for them. */
  more?: { columns: ListColumn[]; title: string; Cell: FunctionComponent<{ index: number }> };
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
  more,
  ...dialog
}: Pick<Props, "pointer" | "columns" | "more"> & { pasted: string; onClose: () => void }) {
  const titled = [...columns, ...(more?.columns ?? [])].map((column): [string, string] => [
    column.path,
    titleOf(`${pointer}/0`, column),
  ]);
  const add = (bytes: Uint8Array) => {
    const entries = JSON.parse(read_list(bytes, pointer, titled, columns.length, locale.value)) as Json[];
    appendAll(pointer, entries);
    notify("done", t("table.added", { count: entries.length }));
  };
  const headings = titled.map(([path, title]) => {
    const unit = unitOf(`${pointer}/0/${path}`);
    return unit ? `${title} (${unit})` : title;
  });
  const help = t("table.paste.help", { titles: headings.join(" | ") });
  return <PasteTable title={t("table.paste")} help={help} onRead={add} {...dialog} />;
}

const unitOf = (cell: string) => (isNumeric(cell) ? infoAt(cell).unit : undefined);

/** Scrolls the form, and never the page, to a row that was selected elsewhere. */
function bringIntoSight(row: HTMLElement): void {
  const form = row.closest(".inputs");
  if (!form || row.contains(document.activeElement)) return;
  const [box, view] = [row.getBoundingClientRect(), form.getBoundingClientRect()];
  if (box.top < view.top || box.bottom > view.top + 0.65 * view.height)
    form.scrollBy(0, box.top - view.top - view.height / 3);
}

function Row({ pointer, index, columns, stacked, selects, more }: Omit<Props, "add" | "create"> & { index: number }) {
  const row = `${pointer}/${index}`;
  const element = useRef<HTMLTableRowElement>(null);
  const isSelected = useSelected(() => selects !== undefined && focus.value[selects] === index, row);
  useEffect(() => {
    if (isSelected && element.current) bringIntoSight(element.current);
  }, [isSelected]);
  const select = () => selects !== undefined && setFocus(selects, index);
  const span = columns.length + (more ? 3 : 2);
  const named = (name: string) => t("problem.in_row", { field: name, row: index + 1 });
  return (
    <>
      <tr ref={element} id={row} tabIndex={-1} aria-current={isSelected || undefined}>
        <th scope="row" class="row-number" onClick={select}>
          {index + 1}
        </th>
        {columns.map((column) => (
          <td
            key={column.path}
            onFocusIn={select}
            style={{ "--width": column.width && `${column.width}rem`, "--span": column.span }}
          >
            {stacked && (
              <span class="cell-title" aria-hidden="true">
                {titleOf(row, column)} <span class="unit">{unitOf(`${row}/${column.path}`)}</span>
              </span>
            )}
            <Input pointer={`${row}/${column.path}`} label={named(titleOf(row, column))} />
          </td>
        ))}
        {more && (
          <td>
            <more.Cell index={index} />
          </td>
        )}
        <td class="row-actions">
          <IconButton icon="copy" label={named(t("page.copy"))} onClick={() => duplicate(pointer, index)} />
          <IconButton icon="remove" label={named(t("page.delete"))} onClick={() => remove(pointer, index)} />
        </td>
      </tr>
      <RowReading row={row} span={span} />
      <RowFaults row={row} span={span} />
    </>
  );
}

/** A list of the design as a table whose cells are its fields. */
export function ListEditor({ pointer, columns, add, create, stacked = false, selects, more }: Props) {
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
                {more && <ColumnTitle title={t(more.title)} />}
                <td />
              </tr>
            </thead>
            <tbody>
              {Array.from({ length }, (_, index) => (
                <Row
                  key={index}
                  pointer={pointer}
                  index={index}
                  columns={columns}
                  stacked={stacked}
                  selects={selects}
                  more={more}
                />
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
        <PasteRows
          pointer={pointer}
          columns={columns}
          more={more}
          pasted={pasted}
          onClose={() => setPasted(undefined)}
        />
      )}
    </>
  );
}
