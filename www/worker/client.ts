import { signal } from "@preact/signals";
import type { Files } from "../state/document";
import { t } from "../state/locale";
import { compiled, workerScript } from "../wasm";
import type { Jobs } from "./jobs";
import type { FromWorker, Progress, ToWorker } from "./protocol";

/** A job that takes longer than this is shown, and so can be cancelled, even if it reports no progress. */
const LONG_MS = 1000;

const copyOf = (files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, bytes.slice()]));

let module: WebAssembly.Module | undefined;
void compiled.then((ready) => (module = ready));

/** The page's end of one worker. The worker starts with its first job, and afresh after a crash or a cancel. */
export class WorkerClient {
  /** How far the running job has come, if it is a long one. */
  readonly progress = signal<Progress | undefined>(undefined);
  private worker: Worker | undefined;
  private sentModule = false;
  private sentFiles: Files | undefined;
  private waiting: { resolve: (result: unknown) => void; reject: (error: Error) => void }[] = [];

  /** Runs a job after those already sent, on `files` if given. It fails with a message for the user. */
  async call<Name extends keyof Jobs>(
    name: Name,
    parameters: Parameters<Jobs[Name]>,
    files?: Files,
  ): Promise<ReturnType<Jobs[Name]>> {
    // Even a settled promise would hold the job back until the page had rendered.
    module ??= await compiled;
    const worker = this.start();
    if (!this.sentModule) worker.postMessage({ kind: "start", module } satisfies ToWorker);
    this.sentModule = true;
    // A copy that is handed over takes half the memory of one that is sent.
    const copies = files && files !== this.sentFiles ? copyOf(files) : undefined;
    const buffers = Object.values(copies ?? {}).map(({ buffer }) => buffer);
    worker.postMessage({ kind: "job", name, parameters, files: copies } satisfies ToWorker, buffers);
    this.sentFiles = files ?? this.sentFiles;
    const timer = setTimeout(() => (this.progress.value ??= { key: "page.calculating" }), LONG_MS);
    const result = new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
    return (await result.finally(() => clearTimeout(timer))) as ReturnType<Jobs[Name]>;
  }

  /** Ends every job. Wasm cannot be interrupted, so the worker goes with them. */
  cancel(): void {
    this.stop(t("page.cancelled"));
  }

  /** Starts the worker, unless it is running. It may be one that was `loaded` while the wasm compiled. */
  start(loaded?: Worker): Worker {
    if (this.worker) return this.worker;
    const worker = loaded ?? new Worker(workerScript);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    worker.onerror = ({ message }) => this.receive({ kind: "crashed", message });
    return (this.worker = worker);
  }

  private receive(message: FromWorker): void {
    this.progress.value = message.kind === "progress" ? message.progress : undefined;
    if (message.kind === "done") this.waiting.shift()?.resolve(message.result);
    if (message.kind === "refused") this.waiting.shift()?.reject(new Error(message.message));
    if (message.kind === "crashed") this.stop(t("page.crashed", { cause: message.message }));
  }

  private stop(reason: string): void {
    this.worker?.terminate();
    this.sentModule = false;
    this.worker = this.sentFiles = this.progress.value = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(new Error(reason));
  }
}
