/** A closer look at part of the drawing. It holds still while plates are selected and moved. */
import { useMemo, useState } from "preact/hooks";
import type { Chart, Point } from "../generated/plimsoll";
import { lines, middle, minus, selectedLine, type Ends } from "./plates";

/** The least width of the view, in metres, and its width over that of what it shows. */
const NARROWEST = 3;
const MARGIN = 1.2;

/** The selected plate, or else the diagonal of all that are given. */
function subject(): Ends {
  const ends = lines.value.flatMap((line) => line.ends);
  const corner = (pick: typeof Math.min): Point => [pick(...ends.map(([y]) => y)), pick(...ends.map(([, z]) => z))];
  return selectedLine.value?.ends ?? [corner(Math.min), corner(Math.max)];
}

export function useZoom(whole: Chart) {
  const [view, setView] = useState<Ends>();
  const chart = useMemo((): Chart => {
    if (!view) return whole;
    const half = Math.max(NARROWEST, MARGIN * Math.max(...minus(...view).map(Math.abs))) / 2;
    const range = (axis: 0 | 1) => [-half, half].map((it) => (middle(view)[axis] + it) / whole.x.size) as Point;
    return { ...whole, x: { ...whole.x, range: range(0) }, y: { ...whole.y, range: range(1) } };
  }, [whole, view]);
  const zoom = {
    pressed: view !== undefined,
    disabled: !view && lines.value.length === 0,
    onClick: () => setView(view ? undefined : subject()),
  };
  return { chart, zoom };
}
