import { useRef } from "preact/hooks";
import { adjust } from "../state/document";
import { t } from "../state/locale";
import { infoAt, inheritedAt, useSelected, useStored } from "./field";
import { showNumber, tidied, unitSize } from "./units";

/** What a slider covers, in the stored unit. */
export interface Span {
  min: number;
  max: number;
  step: number;
}

/** From half to one and a half times a value, in round steps of the shown unit. A field's own limits are too wide
 * to slide across. */
function spanAbout(centre: number, pointer: string) {
  const { min, max, kind } = infoAt(pointer);
  const size = unitSize(pointer);
  const value = centre / size;
  const reach = Math.abs(value) / 2 || 1;
  const step = kind === "integer" ? 1 : 10 ** Math.floor(Math.log10(reach / 50));
  const onStep = (steps: number) => Number((steps * step).toPrecision(12));
  return {
    min: onStep(Math.ceil(Math.max(value - reach, (min ?? -Infinity) / size) / step)),
    max: onStep(Math.floor(Math.min(value + reach, (max ?? Infinity) / size) / step)),
    step: onStep(1),
  };
}

/** Its span stays while it is dragged, and centres again on a value that comes from elsewhere. */
export function Slider({ pointer, span }: { pointer: string; span?: Span }) {
  const inherited = useSelected(() => inheritedAt(pointer)?.value, pointer);
  const given = useStored(pointer) ?? inherited;
  const held = useRef({ centre: 1, value: 1 });
  if (typeof given === "number" && given !== held.current.value) held.current = { centre: given, value: given };
  // A span that is given is slid along in the stored unit, where its steps are exact and reach its end.
  const size = span ? 1 : unitSize(pointer);
  return (
    <input
      type="range"
      class="slider"
      data-slider={pointer}
      aria-label={t("page.slider", { name: infoAt(pointer).label })}
      {...(span ?? spanAbout(held.current.centre, pointer))}
      value={held.current.value / size}
      aria-valuetext={`${showNumber(held.current.value, pointer)} ${infoAt(pointer).unit}`.trim()}
      disabled={typeof given !== "number"}
      onInput={(event) =>
        adjust(pointer, (held.current.value = tidied(event.currentTarget.valueAsNumber * size)), "slider")
      }
    />
  );
}
