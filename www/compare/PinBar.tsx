import { describe, inputsOf, leaves, nameOf } from "../report/entries";
import { Icon } from "../shell/Icon";
import { design } from "../state/document";
import { t } from "../state/locale";
import { hidesResults, pinFeed, pinned } from "../state/pin";
import { valueAt, type JsonObject } from "../state/pointer";
import { returnToPinned, unpin } from "./actions";
import { lacksCondition } from "./cards";
import "./compare.css";

const MOST_CHANGES = 2;

/** The first few inputs that differ, since the two designs often have one name. */
function changes(before: JsonObject, now: JsonObject): string[] {
  const textAt = (root: JsonObject, pointer: string) => JSON.stringify(valueAt(root, pointer));
  const changed = [...new Set([now, before].flatMap((it) => leaves(inputsOf(it))))].filter(
    (pointer) => textAt(before, pointer) !== textAt(now, pointer),
  );
  const told = changed.slice(0, MOST_CHANGES).map((pointer) => {
    const [then, current] = [describe(before, pointer), describe(now, pointer)];
    const quantity = ({ text, unit }: typeof then) => (text ? `${text} ${unit}`.trim() : "—");
    return t("compare.change", { label: current.label, pinned: quantity(then), current: quantity(current) });
  });
  return changed.length > told.length ? [...told, t("compare.more", { count: changed.length - told.length })] : told;
}

function remark(before: JsonObject): string {
  if (hidesResults.value) return t("compare.not_in_exercise");
  if (lacksCondition.value) return t("compare.no_condition");
  return pinFeed.answer.value.failure ?? (changes(before, design.value).join(" · ") || t("compare.how"));
}

export function PinBar() {
  const before = pinned.value?.design;
  if (!before) return null;
  return (
    <div class="pin-bar">
      <Icon name="pin" />
      <p>
        <strong role="status">{t("compare.design", { name: nameOf(before) })}</strong>
        <span class="hint">{remark(before)}</span>
      </p>
      <div class="actions">
        <button
          type="button"
          class="button"
          data-action="return_to_pinned"
          disabled={before === design.value}
          onClick={returnToPinned}
        >
          {t("compare.return")}
        </button>
        <button type="button" class="button" data-action="unpin" onClick={unpin}>
          {t("compare.unpin")}
        </button>
      </div>
    </div>
  );
}
