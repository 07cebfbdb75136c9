import { Icon } from "../shell/Icon";
import { t } from "../state/locale";

/** The pinned design's value, small, beside the current one. */
export function Pinned({ text }: { text: string }) {
  return (
    <small class="pinned" title={t("compare.pinned")}>
      <Icon name="pin" />
      <span class="visually-hidden">{t("compare.pinned")} </span>
      <bdi>{text}</bdi>
    </small>
  );
}
