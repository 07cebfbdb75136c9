import { t } from "../state/locale";
import { notice } from "../state/notice";
import { FEEDS } from "../state/results";
import type { WorkerClient } from "../worker/client";
import { Icon } from "./Icon";
import { IconButton } from "./IconButton";

function Progress({ client }: { client: WorkerClient }) {
  const progress = client.progress.value;
  if (!progress) return null;
  return (
    <div class="toast progress">
      <label>
        {t(progress.key)} <progress value={progress.fraction} />
      </label>
      <button type="button" class="button" onClick={() => client.cancel()}>
        {t("page.cancel")}
      </button>
    </div>
  );
}

export function Toasts() {
  const shown = notice.value;
  return (
    <div class="toasts" role="status">
      {FEEDS.map((feed, index) => (
        <Progress key={index} client={feed.worker} />
      ))}
      {shown && (
        <div class={`toast ${shown.kind}`}>
          <Icon name={shown.kind === "done" ? "check" : "warning"} />
          <p>{shown.text}</p>
          <IconButton icon="close" label={t("page.close")} onClick={() => (notice.value = undefined)} />
        </div>
      )}
    </div>
  );
}
