/** The hull in three dimensions, turned by dragging or by the arrow keys. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../state/locale";
import { paint, type Eye, type Model } from "./paint";

/** Enough pixels to be sharp on a dense screen. The style sheet scales them to the card. */
const [WIDTH, HEIGHT] = [1400, 800];
const FIRST_EYE: Eye = { bearing: 0.65, elevation: 0.22 };
const RADIANS_PER_PIXEL = 0.008;
/** The drag, in pixels, that each key stands for. */
const KEYS: Record<string, [number, number]> = {
  ArrowLeft: [-15, 0],
  ArrowRight: [15, 0],
  ArrowUp: [0, -15],
  ArrowDown: [0, 15],
};

export function ModelView({ model }: { model: Model }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const last = useRef({ x: 0, y: 0 });
  const [eye, setEye] = useState(FIRST_EYE);

  useLayoutEffect(() => {
    const image = new ImageData(WIDTH, HEIGHT);
    paint(image, model, eye);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [model, eye]);

  const turn = (across: number, down: number) =>
    setEye(({ bearing, elevation }) => ({
      bearing: bearing - across * RADIANS_PER_PIXEL,
      elevation: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + down * RADIANS_PER_PIXEL)),
    }));

  function onPointerMove({ pointerId, clientX: x, clientY: y }: PointerEvent) {
    if (canvas.current?.hasPointerCapture(pointerId)) turn(x - last.current.x, y - last.current.y);
    last.current = { x, y };
  }

  function onPointerDown({ pointerId, clientX: x, clientY: y }: PointerEvent) {
    canvas.current?.setPointerCapture(pointerId);
    last.current = { x, y };
  }

  function onKeyDown(event: KeyboardEvent) {
    const drag = KEYS[event.key];
    if (drag) turn(...drag);
    else if (event.key === "Home") setEye(FIRST_EYE);
    else return;
    event.preventDefault();
  }

  return (
    <div class="model">
      <canvas
        ref={canvas}
        width={WIDTH}
        height={HEIGHT}
        tabIndex={0}
        role="img"
        aria-label={t("card.hull_model")}
        {...{ onPointerDown, onPointerMove, onKeyDown }}
      />
      <p class="hint">{t("lines.turn")}</p>
    </div>
  );
}
