/** What the pointer, a finger and the keys do on a chart. */
import { useMemo, useState } from "preact/hooks";
import type { Chart, Point, Readout } from "../generated/plimsoll";
import { focus, setFocus } from "../state/view";
import type { Drawing } from "./useDrawing";

/** Where the reader is looking: at a pixel, or, by the keys, at an x or a pick. */
type Gaze = { pixel: Point } | { x: number } | { pick: number };

const ALL_THE_WAY = 1e6;
const PRESSES: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: ALL_THE_WAY,
  Home: -ALL_THE_WAY,
};

export function useProbe({ probe }: Chart, drawing: Drawing) {
  const { handle } = drawing;
  const follows = probe && "x" in probe ? probe.x : undefined;
  const picks = probe && "pick" in probe ? probe.pick : undefined;
  const [gaze, setGaze] = useState<Gaze>();

  const readout = useMemo((): Readout | undefined => {
    if (!gaze) return undefined;
    if ("pixel" in gaze) return drawing.handle.read(...gaze.pixel);
    return "x" in gaze ? drawing.handle.step_x(gaze.x, 0) : drawing.handle.step_pick(gaze.pick, 0);
  }, [gaze, drawing]);

  const point = (event: PointerEvent) => {
    const pixel: Point = [event.offsetX, event.offsetY];
    setGaze({ pixel });
    const found = follows === undefined ? undefined : handle.read(...pixel);
    if (follows !== undefined && found) setFocus(follows, found.x);
  };

  const onClick = (event: MouseEvent) => {
    const pick = handle.read(event.offsetX, event.offsetY)?.pick;
    if (picks !== undefined && pick !== undefined) setFocus(picks, pick);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape") setGaze(undefined);
    const presses = PRESSES[event.key];
    if (presses === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (picks !== undefined) {
      const pick = handle.step_pick(focus.peek()[picks], presses)?.pick;
      if (pick === undefined) return;
      setGaze({ pick });
      setFocus(picks, pick);
    } else {
      const { x } = handle.step_x(follows === undefined ? readout?.x : focus.peek()[follows], presses);
      setGaze({ x });
      if (follows !== undefined) setFocus(follows, x);
    }
  };

  const clear = () => setGaze(undefined);
  const listeners = {
    onPointerDown: point,
    onPointerMove: point,
    // A lifted finger leaves its read-out, which it was hiding.
    onPointerLeave: (event: PointerEvent) => event.pointerType !== "touch" && clear(),
    onPointerCancel: clear,
    onBlur: clear,
    onClick,
    onKeyDown,
  };
  return { readout, follows, byKeys: gaze !== undefined && !("pixel" in gaze), listeners };
}
