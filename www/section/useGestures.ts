/** Dragging and drawing on the section. The design changes once, when the pointer is lifted. */
import { signal } from "@preact/signals";
import { useRef, useState } from "preact/hooks";
import type { Drawing } from "../chart/useDrawing";
import type { Point } from "../generated/plimsoll";
import { setFocus } from "../state/view";
import { addPlate, change } from "./commands";
import { held, moved, type Grip, type Moves } from "./move";
import { distance, givenSide, isSame, least, lines, minus, plus, selectedLine, tidy } from "./plates";
import type { Ends, Line } from "./plates";
import { scaleOf, snap, type Snap } from "./snap";

export const isDrawing = signal(false);
export const isSnapping = signal(true);
export const isJoined = signal(true);

/** A pointer that moves fewer pixels than this has clicked. */
const SLACK = 4;

/** What would result if the pointer were lifted now. */
export interface Preview {
  shown: Ends[];
  snap: Snap;
  moves?: Moves;
}

interface Gesture {
  pixel: Point;
  /** −1 if it began on the mirror image. */
  flip: number;
  start: Point;
  /** Absent while a new plate is drawn. */
  hold?: { line: Line; grip: Grip };
  isUnderWay?: boolean;
}

/** A move may not take a plate of a mirrored section over the centreline, or leave one with no width. */
function isSound(all: Ends[]): boolean {
  return all.every(([from, to]) => !isSame(from, to) && (givenSide.value === 0 || from[0] * to[0] >= 0));
}

export function useGestures(unit: number) {
  const drawing = useRef<Drawing | undefined>(undefined);
  const gesture = useRef<Gesture | undefined>(undefined);
  const [preview, setPreview] = useState<Preview>();
  /** The first end of a plate that is drawn by two clicks. */
  const anchor = useRef<Gesture | undefined>(undefined);

  const dataAt = (pixel: Point, flip = 1): Point => {
    const [y, z] = drawing.current?.handle.to_data(...pixel) ?? [0, 0];
    return [flip * y, z];
  };
  const scale = () => scaleOf(distance(dataAt([0, 0]), dataAt([1, 0])), unit);
  const pixelOf = (event: PointerEvent): Point => {
    const box = (event.currentTarget as Element).querySelector("canvas")?.getBoundingClientRect();
    return [event.clientX - (box?.left ?? 0), event.clientY - (box?.top ?? 0)];
  };
  const rest = ([y, z]: Point, fixed: Line[], guides: Point[]): Snap => {
    const point: Point = [y * givenSide.value < 0 ? 0 : y, z];
    if (isSnapping.value) return snap(point, fixed, guides, scale());
    const rounded = (length: number) => unit * Number((length / unit).toFixed(3));
    return { at: tidy([rounded(point[0]), rounded(z)]), rank: 2 };
  };

  function foresee({ start, hold, flip }: Gesture, pixel: Point): Preview | undefined {
    const [all, point] = [lines.value, dataAt(pixel, flip)];
    if (!hold) {
      const end = rest(point, all, [start]);
      return { shown: [[start, end.at]], snap: end };
    }
    const { line, grip } = hold;
    const pull = minus(point, start);
    const following = moved(all, line, grip, pull, isJoined.value);
    const fixed = all.filter(({ index }) => !following.has(index));
    const rests = held(line, grip).map((end) => ({ end, ...rest(plus(end, pull), fixed, line.ends) }));
    const best = least(rests, ({ rank }) => rank);
    const moves = best && moved(all, line, grip, minus(best.at, best.end), isJoined.value);
    return moves && isSound([...moves.values()]) ? { shown: [...moves.values()], snap: best, moves } : undefined;
  }

  function cancel() {
    gesture.current = anchor.current = undefined;
    setPreview(undefined);
  }

  function onPointerDown(event: PointerEvent) {
    const target = event.target as HTMLElement;
    if (event.button !== 0 || !event.isPrimary || !target.closest(".chart-plot")) return;
    const pixel = pixelOf(event);
    const flip = dataAt(pixel)[0] * givenSide.value < 0 ? -1 : 1;
    if (isDrawing.value) {
      gesture.current = anchor.current ?? { pixel, flip, start: rest(dataAt(pixel, flip), lines.value, []).at };
    } else {
      const grip = target.dataset.grip;
      // A finger on a plate that is not selected may be about to scroll the page.
      if (grip === undefined && event.pointerType === "touch") return;
      const pick = drawing.current?.handle.read(...pixel)?.pick;
      const line = grip === undefined ? lines.value.find(({ index }) => index === pick) : selectedLine.value;
      if (!line) return;
      setFocus("member", line.index);
      const hold = { line, grip: grip === "0" ? 0 : grip === "1" ? 1 : "whole" } as const;
      const side = grip === undefined && line.ends.some(([y]) => y !== 0) ? flip : 1;
      gesture.current = { pixel, flip: side, start: dataAt(pixel, side), hold };
    }
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent) {
    const now = gesture.current ?? anchor.current;
    if (!now || !event.isPrimary) return;
    now.isUnderWay ||= distance(pixelOf(event), now.pixel) > SLACK;
    if (now.isUnderWay) setPreview(foresee(now, pixelOf(event)));
  }

  function onPointerUp(event: PointerEvent) {
    const [now, pixel] = [gesture.current, pixelOf(event)];
    if (!now || !event.isPrimary) return;
    const result = distance(pixel, now.pixel) > SLACK ? foresee(now, pixel) : undefined;
    cancel();
    const [drawn] = result?.shown ?? [];
    if (result?.moves) {
      const { moves } = result;
      const isChanged = ({ index, ends }: Line) => moves.has(index) && String(moves.get(index)) !== String(ends);
      if (lines.value.some(isChanged)) change(moves);
    } else if (!now.hold && drawn && isSound([drawn])) {
      addPlate(drawn);
    } else if (!now.hold) {
      anchor.current = now;
      setPreview({ shown: [], snap: { at: now.start, rank: 0 } });
    }
  }

  /** Moves what is held by so many steps of the grid. */
  function nudge(line: Line, grip: Grip, steps: Point) {
    const moves = moved(lines.value, line, grip, plus([0, 0], steps, scale().grid), isJoined.value);
    if (isSound([...moves.values()])) change(moves);
  }

  const listeners = { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: cancel };
  return { drawing, preview, listeners, cancel, nudge };
}
