/** Keeps a canvas drawn as its chart, its width and the theme change. */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Area, Chart, ChartHandle, Look } from "../generated/plimsoll";
import { dark } from "../state/appearance";
import { hold } from "../state/readiness";
import { fontScale, pixelRatio } from "./display";
import { handleOf } from "./handle";

/** A chart as it lies on the page. `handle.to_pixel` and `handle.to_data` map between pixels and stored units. */
export interface Drawing {
  /** It is freed when the chart changes, so it must not be kept beyond the render that received it. */
  handle: ChartHandle;
  look: Look;
  area: Area;
}

export function useDrawing(chart: Chart) {
  const canvas = useRef<HTMLCanvasElement>(null);
  /** An element of no height, so that the height that follows from a width is not itself observed. */
  const gauge = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<number>();

  const handle = useMemo(() => handleOf(chart), [chart]);
  useLayoutEffect(() => () => handle.free(), [handle]);

  useLayoutEffect(() => {
    const measure = () => setRoom(Math.floor(gauge.current?.getBoundingClientRect().width ?? 0));
    const observer = new ResizeObserver(measure);
    if (gauge.current) observer.observe(gauge.current);
    measure();
    return () => observer.disconnect();
  }, []);

  const measured = room !== undefined;
  useLayoutEffect(() => (measured ? undefined : hold()), [measured]);

  const [ratio, scale, isDark] = [pixelRatio.value, fontScale(), dark.value];
  const drawing = useMemo((): Drawing => {
    const whole = (length: number) => Math.floor(length * ratio) / ratio;
    const [width, height] = [whole(room ?? 0), whole(handle.height(room ?? 0, scale))];
    const look = { width, height, pixel_ratio: ratio, font_scale: scale, dark: isDark };
    return { handle, look, area: handle.lay_out(look) };
  }, [handle, room, ratio, scale, isDark]);

  useLayoutEffect(() => {
    // Setting a canvas's font lays the page out, so it waits until every other component has rendered too.
    let target = drawing.look.width > 0 ? canvas.current : null;
    queueMicrotask(() => target && drawing.handle.draw(target));
    return () => void (target = null);
  }, [drawing]);

  return { canvas, gauge, drawing };
}
