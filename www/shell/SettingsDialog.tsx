import type { Signal } from "@preact/signals";
import { Segments } from "../forms/Segments";
import { theme, THEMES, TYPE_SIZES, typeSize } from "../state/appearance";
import { t, UNITS, units } from "../state/locale";
import { Dialog } from "./Dialog";

interface SettingProps {
  /** Its label is the message `settings.<name>`, and those of its options are `settings.<name>.<option>`. */
  name: string;
  options: string[];
  setting: Signal<string>;
}

function Setting({ name, options, setting }: SettingProps) {
  const label = t(`settings.${name}`);
  return (
    <div class="setting" data-setting={name}>
      <h3 class="eyebrow">{label}</h3>
      <Segments
        label={label}
        options={options.map((option) => t(`settings.${name}.${option}`))}
        chosen={Math.max(0, options.indexOf(setting.value))}
        onChoose={(index) => (setting.value = options[index] ?? setting.value)}
      />
    </div>
  );
}

export function SettingsDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title={t("page.settings")} onClose={onClose}>
      <Setting name="units" options={UNITS} setting={units} />
      {units.value !== "si" && <p class="hint">{t("settings.units.except")}</p>}
      <Setting name="theme" options={THEMES} setting={theme} />
      <Setting name="type" options={TYPE_SIZES} setting={typeSize} />
      <p class="hint">{t("settings.kept")}</p>
    </Dialog>
  );
}
