import { edit, snapshot } from "../state/document";
import type { Json } from "../state/pointer";
import { evaluator } from "../state/results";
import { request } from "../state/view";
import { download } from "./download";

/** Does what a button on a card stands for. */
export async function act(id: string): Promise<void> {
  const { design, files } = snapshot.value;
  const effect = await evaluator.call("act", [JSON.stringify(design), request.value, id], files);
  if (effect?.kind === "download") download(effect.name, new Uint8Array(effect.bytes));
  if (effect?.kind === "edit") {
    edit(Object.fromEntries(effect.changes.map(([pointer, value]) => [pointer, (value as Json) ?? undefined])));
  }
}
