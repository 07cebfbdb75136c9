import type { Readout } from "../generated/plimsoll";
import { focus } from "../state/view";
import type { Drawing } from "./useDrawing";

/** The line that stands at a focus. */
export function Cursor({ name, drawing: { handle, area } }: { name: string; drawing: Drawing }) {
  const value = focus.value[name];
  if (value === undefined) return null;
  const [x] = handle.to_pixel(value, 0);
  if (x < area.left - 0.5 || x > area.right + 0.5) return null;
  return <path class="chart-cursor" d={`M${x} ${area.bottom}V${area.top}l-4-6h8l-4 6`} />;
}

export function Crosshair({
  readout,
  drawing: { area },
  ruled,
}: {
  readout: Readout;
  drawing: Drawing;
  ruled: boolean;
}) {
  const [x, y] = readout.at;
  const level = readout.readings.length === 0 ? `M${area.left} ${y}H${area.right}` : "";
  return (
    <>
      {ruled && readout.tip === undefined && (
        <path class="chart-crosshair" d={`M${x} ${area.top}V${area.bottom}${level}`} />
      )}
      <polyline class="chart-outline" points={readout.outline.join(" ")} />
      {readout.readings.map(
        ({ at, colour }, n) => at && <circle key={n} class="chart-spot" cx={at[0]} cy={at[1]} r="4" fill={colour} />,
      )}
    </>
  );
}

/** The values at the crosshair, on whichever side of it has more room. */
export function ReadoutBox({ readout, drawing: { look } }: { readout: Readout; drawing: Drawing }) {
  const [x, y] = readout.at;
  const across = x < look.width / 2 ? { left: x + 14 } : { right: look.width - x + 14 };
  const up = y < look.height / 2 ? { top: y + 10 } : { bottom: look.height - y + 10 };
  const style = Object.fromEntries(Object.entries({ ...across, ...up }).map(([side, at]) => [side, `${at}px`]));
  return (
    <div class="chart-readout" style={style} dir={document.documentElement.dir === "rtl" ? "rtl" : "ltr"}>
      <strong>
        <bdi>{readout.tip ?? readout.heading}</bdi>
      </strong>
      {readout.readings.map(({ label, value, colour }, n) => (
        <p key={n}>
          <i style={{ background: colour }} />
          <bdi>{label}</bdi> <b dir="ltr">{value}</b>
        </p>
      ))}
    </div>
  );
}
