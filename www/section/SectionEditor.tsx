import { useEffect } from "preact/hooks";
import { ChartView } from "../chart/ChartView";
import type { Chart } from "../generated/plimsoll";
import { Icon, type IconName } from "../shell/Icon";
import { IconButton } from "../shell/IconButton";
import { t } from "../state/locale";
import { clearFocus } from "../state/view";
import { addBilge, addGirder, addStiffeners, copyPlate, deletePlate } from "./commands";
import { Handles } from "./Handles";
import { inspect } from "./Inspector";
import { lines, selectedLine, type Line } from "./plates";
import "./section.css";
import { isDrawing, isJoined, isSnapping, useGestures } from "./useGestures";
import { useZoom } from "./useZoom";

interface ToolProps {
  name: string;
  icon: IconName;
  pressed?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

function Tool({ name, icon, pressed, ...button }: ToolProps) {
  return (
    <button
      type="button"
      class="button"
      data-tool={name}
      title={t(`editor.${name}.help`)}
      aria-pressed={pressed}
      {...button}
    >
      <Icon name={icon} />
      {t(`editor.${name}`)}
    </button>
  );
}

/** The section's drawing, with the tools that change it. */
export function SectionEditor(props: { chart: Chart }) {
  const { chart, zoom } = useZoom(props.chart);
  const { drawing, preview, listeners, cancel, nudge } = useGestures(chart.x.size);
  const line = selectedLine.value;
  useEffect(() => () => void (isDrawing.value = false), []);
  useEffect(cancel, [isDrawing.value]);

  const onPlate = (command: (line: Line) => void) => ({ disabled: !line, onClick: () => line && command(line) });
  const toggle = (setting: typeof isDrawing) => ({
    pressed: setting.value,
    onClick: () => (setting.value = !setting.value),
  });
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape") {
      if (preview) cancel();
      else if (isDrawing.value) isDrawing.value = false;
      else clearFocus("member");
    }
    if (line && ["Delete", "Backspace"].includes(event.key)) {
      (event.currentTarget as Element).querySelector("canvas")?.focus();
      deletePlate(line);
    }
  };
  const hint = isDrawing.value ? "drawing" : line ? "selected" : lines.value.length > 0 ? "idle" : "empty";

  return (
    <div class={preview ? "section-editor busy" : "section-editor"} tabIndex={-1} onKeyDown={onKeyDown} {...listeners}>
      <div class="actions" role="group" aria-label={t("editor.tools")}>
        <Tool name="draw" icon="edit" {...toggle(isDrawing)} />
        <Tool name="bilge" icon="bilge" disabled={lines.value.length < 2} onClick={addBilge} />
        <Tool name="girder" icon="girder" {...onPlate(addGirder)} disabled={!line || line.isArc} />
        <Tool name="stiffeners" icon="stiffeners" {...onPlate(addStiffeners)} />
        <span class="tool-set">
          <IconButton icon="fields" label={t("editor.inspect")} {...onPlate(({ index }) => inspect(index))} />
          <IconButton icon="copy" label={t("editor.copy")} {...onPlate(copyPlate)} />
          <IconButton icon="remove" label={t("editor.delete")} {...onPlate(deletePlate)} />
        </span>
        <span class="tool-set">
          <Tool name="zoom" icon="zoom" {...zoom} />
          <Tool name="snap" icon="grid" {...toggle(isSnapping)} />
          <Tool name="joined" icon="link" {...toggle(isJoined)} />
        </span>
      </div>
      <ChartView chart={chart}>
        {(laidOut) => {
          drawing.current = laidOut;
          return <Handles chart={chart} drawing={laidOut} preview={preview} nudge={nudge} />;
        }}
      </ChartView>
      <p class="hint">{t(`editor.hint.${hint}`)}</p>
    </div>
  );
}
