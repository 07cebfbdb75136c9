/** The entry point of a worker. */
import { initSync } from "../generated/plimsoll";
import { startJobs, type Jobs } from "./jobs";
import type { FromWorker, ToWorker } from "./protocol";

const send = (message: FromWorker) => postMessage(message);
let jobs: Jobs;

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "start") {
    initSync({ module: data.module });
    jobs = startJobs((progress) => send({ kind: "progress", progress }));
    return;
  }
  try {
    if (data.files) jobs.setFiles(data.files);
    const byName = jobs as Record<string, (...parameters: never[]) => unknown>;
    send({ kind: "done", result: byName[data.name]?.(...(data.parameters as never[])) });
  } catch (error) {
    // Rust refuses with a plain Error. A trap or a failed allocation leaves its memory in doubt.
    const refused = error instanceof Error && error.name === "Error";
    send(refused ? { kind: "refused", message: error.message } : { kind: "crashed", message: String(error) });
  }
});

// The browser holds back the first jobs until the page has heard that this script ended, so this must come after.
setTimeout(() => send({ kind: "loaded" }));
