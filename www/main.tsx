import "./styles/index.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { example } from "./actions/examples";
import { listen } from "./actions/listen";
import { readPage } from "./actions/open";
import type { Place } from "./generated/plimsoll";
import { isSavedPage } from "./sharing/page";
import { App } from "./shell/App";
import { restore, startAutosave } from "./state/autosave";
import { begin, commit, fresh, type Files, type Snapshot } from "./state/document";
import { locale, t } from "./state/locale";
import { messageOf, notify } from "./state/notice";
import { arrive, isReload, resumePlace } from "./state/place";
import { evaluator, startEvaluating } from "./state/results";
import { firstWorker, startWasm, workerLoaded } from "./wasm";
import { WorkerClient } from "./worker/client";

const started = startWasm();
evaluator.start(firstWorker);
const scripted = new WorkerClient();

/** What scripts can call, as `plimsoll`. It has a worker of its own, and leaves the open design alone. */
const plimsoll = {
  async run(design: object | string, files: Files = {}) {
    await started;
    return scripted.call("run", [typeof design === "string" ? design : JSON.stringify(design), files]);
  },
};
Object.assign(window, { plimsoll });

/** A saved page opens to its own design, with any earlier edits one undo away. A reload carries on with the edits. */
async function openSavedPage(edited: Snapshot | undefined, resumed: Place | undefined): Promise<void> {
  const [own, place] = await readPage(document, location.pathname);
  if (!edited) return begin(fresh(arrive(own, resumed ?? place)));
  if (isReload) return;
  commit(fresh(arrive(own, place)));
  notify("done", t("share.page_edited"));
}

async function start(): Promise<void> {
  const [saved] = await Promise.all([restore(), started]);
  const resumed = resumePlace();
  // A saved page that is damaged must not show an example as if it were the design.
  begin(arrive(saved ?? fresh(isSavedPage ? { design: { plimsoll: 1 }, files: {} } : example()), resumed));
  if (isSavedPage) await openSavedPage(saved, resumed).catch((error) => notify("error", messageOf(error)));
  startAutosave(() => notify("error", t("page.autosave_failed")));
  listen();
  // The worker calculates while the page is put together, but it cannot load while this thread is busy.
  startEvaluating();
  await workerLoaded;
  effect(() => {
    const { language } = locale.value;
    Object.assign(document.documentElement, { lang: language, dir: language === "ar" ? "rtl" : "ltr" });
    document.title = t("page.name");
  });
  render(<App />, document.getElementById("app") ?? document.body);
}

void start();
