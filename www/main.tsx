import "./styles/index.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { listen } from "./actions/listen";
import { example } from "./actions/open";
import { App } from "./shell/App";
import { restore, startAutosave } from "./state/autosave";
import { begin, type Files } from "./state/document";
import { locale, t } from "./state/locale";
import { notify } from "./state/notice";
import { evaluator, startEvaluating } from "./state/results";
import { startWasm } from "./wasm";
import { WorkerClient } from "./worker/client";

const started = startWasm();
evaluator.start();
const scripted = new WorkerClient();

/** What scripts can call, as `plimsoll`. It has a worker of its own, and leaves the open design alone. */
const plimsoll = {
  async run(design: object | string, files: Files = {}) {
    await started;
    return scripted.call("run", [typeof design === "string" ? design : JSON.stringify(design), files]);
  },
};
Object.assign(window, { plimsoll });

async function start(): Promise<void> {
  const [saved] = await Promise.all([restore(), started]);
  const first = saved ?? example();
  begin(first);
  listen();
  // The worker calculates while the page is put together.
  startEvaluating();
  effect(() => {
    const { language } = locale.value;
    Object.assign(document.documentElement, { lang: language, dir: language === "ar" ? "rtl" : "ltr" });
    document.title = t("page.name");
  });
  startAutosave(first, () => notify("error", t("page.autosave_failed")));
  render(<App />, document.getElementById("app") ?? document.body);
}

void start();
