import type { ComponentChildren } from "preact";
import type { Tone } from "../generated/plimsoll";
import { Icon, type IconName } from "./Icon";

const ICONS: Record<Tone, IconName | undefined> = {
  plain: undefined,
  hint: undefined,
  warning: "warning",
  pass: "check",
  fail: "close",
};

export function Callout({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  const icon = ICONS[tone];
  return (
    <p class={`callout ${tone}`}>
      {icon && <Icon name={icon} />}
      <span>{children}</span>
    </p>
  );
}
