/** Lays the pinned design's card under the current one. Only what is plainly the same quantity is paired. */
import type { Axis, Block, Card, Chart, Series, Shown, Style, Table, Verdict } from "../generated/plimsoll";
import { isAlike } from "../state/alike";
import { t } from "../state/locale";

/** A figure, cell or check, with the pinned design's number or verdict if that differs. */
export type Compared<T, Pinned = string> = T & { pinned?: Pinned };

const LIGHTER: Partial<Record<Style, Style>> = { bold: "line", line: "thin", shade: "thin", solid: "thin" };

/** Pairs each item with the other list's of the same name. Those that share a name pair in order, if as many do. */
function paired<T>(items: T[], others: T[], nameOf: (item: T) => string, lay: (item: T, other: T) => T): T[] {
  const byName = (list: T[]) => {
    const groups = new Map<string, T[]>();
    for (const item of list) groups.set(nameOf(item), [...(groups.get(nameOf(item)) ?? []), item]);
    return groups;
  };
  const [own, theirs] = [byName(items), byName(others)];
  return items.map((item) => {
    const [namesakes = [], candidates = []] = [own.get(nameOf(item)), theirs.get(nameOf(item))];
    const other = namesakes.length === candidates.length ? candidates[namesakes.indexOf(item)] : undefined;
    return other ? lay(item, other) : item;
  });
}

function figure(own: Shown, other: Shown): Compared<Shown> {
  return own.unit === other.unit && own.number !== other.number ? { ...own, pinned: other.number } : own;
}

const check = (own: Verdict, other: Verdict): Compared<Verdict, boolean> => ({
  ...own,
  value: figure(own.value, other.value),
  limit: figure(own.limit, other.limit),
  margin: figure(own.margin, other.margin),
  pinned: own.passes === other.passes ? undefined : other.passes,
});

/** Rows are known by their first cell. */
function table(own: Table, other: Table): Table {
  if (!isAlike(own.columns, other.columns)) return own;
  const rows = paired(
    own.rows,
    other.rows,
    (row) => row[0]?.text ?? "",
    (row, theirs) =>
      row.map((cell, n) => (cell.id && cell.text !== theirs[n]?.text ? { ...cell, pinned: theirs[n]?.text } : cell)),
  );
  return { ...own, rows };
}

function widened(own: Axis, other: Axis): Axis {
  if (!own.range || !other.range || own.range[0] > own.range[1]) return own;
  return { ...own, range: [Math.min(own.range[0], other.range[0]), Math.max(own.range[1], other.range[1])] };
}

function chart(own: Chart, other: Chart): Chart {
  const meaning = ({ x, y }: Chart) => [x, y].map(({ title, unit, categories }) => [title, unit, categories]);
  if (!isAlike(meaning(own), meaning(other))) return own;
  const isCovered = ({ points }: Series) => own.series.some((series) => series.points === points);
  const faint = ({ label, style, points }: Series): Series => ({
    label: label ? t("compare.series", { label }) : t("compare.pinned"),
    style: LIGHTER[style] ?? style,
    ink: "faint",
    points,
  });
  const behind = other.series.filter((series) => !isCovered(series)).map(faint);
  if (behind.length === 0) return own;
  return { ...own, x: widened(own.x, other.x), y: widened(own.y, other.y), series: [...behind, ...own.series] };
}

function block(own: Block, other: Block): Block {
  if (own.kind === "figures" && other.kind === "figures") {
    return { ...own, figures: paired(own.figures, other.figures, (it) => it.label + it.symbol, figure) };
  }
  if (own.kind === "checks" && other.kind === "checks") {
    return { ...own, checks: paired(own.checks, other.checks, (it) => it.label, check) };
  }
  if (own.kind === "table" && other.kind === "table") return { ...own, table: table(own.table, other.table) };
  if (own.kind === "chart" && other.kind === "chart") return { ...own, chart: chart(own.chart, other.chart) };
  return own;
}

/** Each block's kind and the heading above it. */
function places({ blocks }: Card): [Block, string][] {
  let heading = "";
  return blocks.map((it) => [it, (heading = it.kind === "heading" ? it.text : heading) + it.kind]);
}

export function overlay(own: Card, other: Card): Card {
  const pairs = paired(
    places(own),
    places(other),
    ([, place]) => place,
    ([it, place], [theirs]): [Block, string] => [block(it, theirs), place],
  );
  return { ...own, blocks: pairs.map(([it]) => it) };
}
