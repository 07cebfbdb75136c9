import { useMemo } from "preact/hooks";
import type { ChartHandle } from "../generated/plimsoll";
import { locale, t } from "../state/locale";

const MOST_ROWS = 400;

export function DataTable({ handle, title }: { handle: ChartHandle; title: string }) {
  const { columns, rows, count } = useMemo(() => handle.table(locale.value, MOST_ROWS), [handle, locale.value]);
  const kind = (column: number) => (columns[column]?.unit === undefined ? undefined : "numeric");
  return (
    <div class="chart-data">
      <div class="table-scroll" role="group" tabIndex={0} aria-label={t("chart.data.of", { title })}>
        <table class="table">
          <thead>
            <tr>
              {columns.map(({ title, unit }, n) => (
                <th key={n} scope="col" class={kind(n)}>
                  {title}
                  <span class="unit">
                    <bdi dir="ltr">{unit}</bdi>
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, n) => (
              <tr key={n}>
                {row.map((cell, column) => (
                  <td key={column} class={kind(column)}>
                    <bdi>{cell}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {count > rows.length && <p class="hint">{t("chart.data.more", { shown: rows.length, count })}</p>}
    </div>
  );
}
