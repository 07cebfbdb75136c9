import { useEffect } from "preact/hooks";
import type { FrontPoint } from "../generated/plimsoll";
import { found } from "../state/front";
import { t } from "../state/locale";
import { focus, setFocus } from "../state/view";
import "./optimise.css";
import { cancel, optimise, searcher, SELECTED } from "./run";

const ENDS: Record<string, (point: FrontPoint) => number> = {
  lightest: (point) => point.weight_kg_m,
  cheapest: (point) => point.cost_eur_m,
  stiffest: (point) => -point.inertia_m4,
};

function Ends({ front }: { front: FrontPoint[] }) {
  const buttons = Object.entries(ENDS).map(([end, measure]) => {
    const measures = front.map(measure);
    const place = measures.indexOf(Math.min(...measures));
    return (
      <button
        key={end}
        type="button"
        class="button"
        data-end={end}
        aria-pressed={place === (focus.value[SELECTED] ?? 0)}
        onClick={() => setFocus(SELECTED, place)}
      >
        {t(`front.${end}`)}
      </button>
    );
  });
  return <div class="search-ends">{buttons}</div>;
}

/** Starts and cancels the search, and selects the ends of its front. */
export function SearchBar() {
  const { state, progress, front = [] } = found.value ?? {};
  const isRunning = state === "running";
  useEffect(() => void searcher.start(), []);
  return (
    <div class="search" data-search={state ?? "none"} data-designs={front.length}>
      <button type="button" class={isRunning ? "button" : "button primary"} onClick={isRunning ? cancel : optimise}>
        {t(isRunning ? "page.cancel" : "front.optimise")}
      </button>
      {isRunning && (
        <label>
          <progress value={progress} /> {t("front.so_far", { count: front.length })}
        </label>
      )}
      {!isRunning && front.length > 0 && <Ends front={front} />}
    </div>
  );
}
