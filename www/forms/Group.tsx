import type { ComponentChildren } from "preact";
import { t } from "../state/locale";
import { FieldError } from "./fields";

interface Props {
  /** The key of its title. */
  title: string;
  /** The part of the design whose own faults are shown here. */
  pointer?: string;
  children: ComponentChildren;
}

export function Group({ title, pointer, children }: Props) {
  return (
    <div class="group" role="group" aria-label={t(title)} id={pointer} tabIndex={pointer ? -1 : undefined}>
      <h3 class="eyebrow">{t(title)}</h3>
      {pointer && <FieldError pointer={pointer} />}
      {children}
    </div>
  );
}
