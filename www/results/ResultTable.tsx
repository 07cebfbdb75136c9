import type { Compared } from "../compare/overlay";
import { Pinned } from "../compare/Pinned";
import type { Cell, Table } from "../generated/plimsoll";
import { Opener } from "./Figure";

export function ColumnTitle({ title, unit }: { title: string; unit?: string | null }) {
  return (
    <th scope="col" class={typeof unit === "string" ? "numeric" : undefined}>
      {title}
      <span class="unit">
        <bdi dir="ltr">{unit}</bdi>
      </span>
    </th>
  );
}

export function ResultTable({ table: { columns, rows, totals }, label }: { table: Table; label: string }) {
  const line = (cells: Compared<Cell>[], key: number) => (
    <tr key={key}>
      {cells.map(({ id, text, pinned }, index) => {
        const numeric = typeof columns[index]?.unit === "string";
        const content = <bdi dir={numeric ? "ltr" : "auto"}>{text}</bdi>;
        return (
          <td key={index} class={numeric ? "numeric" : undefined}>
            {id ? (
              <Opener id={id} class="term">
                {content}
              </Opener>
            ) : (
              content
            )}
            {pinned && <Pinned text={pinned} />}
          </td>
        );
      })}
    </tr>
  );
  return (
    <div class="table-scroll" tabIndex={0} role="group" aria-label={label}>
      <table class="table">
        <thead>
          <tr>
            {columns.map((column, index) => (
              <ColumnTitle key={index} {...column} />
            ))}
          </tr>
        </thead>
        <tbody>{(totals ? rows.slice(0, -1) : rows).map(line)}</tbody>
        {totals && <tfoot>{rows.slice(-1).map(line)}</tfoot>}
      </table>
    </div>
  );
}
