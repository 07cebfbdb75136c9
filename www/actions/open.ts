/** Bringing in a design or a hull. Whatever is refused leaves the open design as it was. */
import { batch } from "@preact/signals";
import { type Card, type Opened, type Place, type Request } from "../generated/plimsoll";
import { savedIn } from "../sharing/page";
import { commit, fresh, snapshot, type Snapshot } from "../state/document";
import { setTeaching } from "../state/exercise";
import { locale, t } from "../state/locale";
import { notify } from "../state/notice";
import { arrive } from "../state/place";
import { withValue, type JsonObject } from "../state/pointer";
import { evaluator, forgetCards } from "../state/results";
import { focus, goTo, workingId } from "../state/view";
import { attempt } from "./attempt";

const MOST_MEGABYTES = 200;
export const TABLE_FILES = ".csv,.tsv,.txt,.xlsx";
export const HULL_FILES = `.stl,.obj,${TABLE_FILES}`;
/** The particulars that an imported hull supplies, unless the user types them again. */
const FROM_HULL = ["length_m", "breadth_m", "depth_m", "block_coefficient", "waterplane_coefficient"];

export const snapshotOf = ({ design, files }: Opened): Snapshot => ({
  design: JSON.parse(design) as JsonObject,
  files,
});

export function replaceDesign(next: Snapshot, news: string, place?: Place): void {
  // In one batch, or the old design would be calculated again, and the worker would drop the new one's files.
  batch(() => {
    forgetCards();
    commit(fresh(arrive(next, place)));
    setTeaching(false);
    if (place) scrollTo(0, 0);
    else focus.value = {};
    workingId.value = undefined;
  });
  notify("done", news);
}

export async function openLink(link: string): Promise<void> {
  const opened = await evaluator.call("openLink", [link, locale.value]);
  replaceDesign(snapshotOf(opened), t("page.link_opened"), opened.place);
}

/** The design in a saved page, and where it was left. `name` is for the refusal of a page that holds none. */
export async function readPage(page: Document, name: string): Promise<[Snapshot, Place | undefined]> {
  const saved = savedIn(page);
  if (!saved) throw new Error(t("share.no_design", { name }));
  const opened = await evaluator.call("openFile", [new TextEncoder().encode(saved.file), locale.value]);
  return [snapshotOf(opened), saved.place];
}

export const kindOf = (name: string) => (/\.(csv|tsv|txt|xlsx?)$/i.test(name) ? "offsets" : "mesh");

function withHull({ design }: Snapshot, name: string, bytes: Uint8Array): Snapshot {
  const bare = FROM_HULL.reduce((root, field) => withValue(root, `/ship/${field}`, undefined), design);
  const kind = kindOf(name);
  return { design: withValue(bare, "/hull", { kind, file: name }), files: { [name]: bytes } };
}

export async function importHull(name: string, bytes: Uint8Array): Promise<void> {
  const { design, files } = withHull({ design: { plimsoll: 1 }, files: {} }, name, bytes);
  const request: Request = { step: "hull", locale: locale.value, focus: {}, only: ["hull_import"] };
  const { reply } = await evaluator.call("view", [JSON.stringify(design), request], files);
  const preview = reply.cards.map((card) => JSON.parse(card) as Card).find(({ id }) => id === "hull_import");
  if (preview?.blocked) throw new Error(t("page.not_opened", { name, cause: preview.blocked.cause }));
  replaceDesign({ ...withHull(snapshot.value, name, bytes), files }, t("page.hull_imported", { name }));
  // A repair, a proposal or a hole must be seen.
  const tones = preview?.blocks.flatMap((block) => (block.kind === "note" ? [block.tone] : [])) ?? [];
  if (tones.some((tone) => tone !== "pass")) goTo("hull");
  if (tones.includes("fail")) notify("error", t("import.cannot_float", { name }));
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  const { name } = file;
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(t("problem.file_too_large", { name, most: MOST_MEGABYTES }));
  return new Uint8Array(await file.arrayBuffer());
}

export async function openFile(file: File): Promise<void> {
  const { name } = file;
  const bytes = await bytesOf(file);
  if (/\.html?$/i.test(name)) {
    const [saved, place] = await readPage(new DOMParser().parseFromString(await file.text(), "text/html"), name);
    return replaceDesign(saved, t("page.opened", { name }), place);
  }
  const isDesign = /\.json$/i.test(name) || /^\s*\{/.test(new TextDecoder().decode(bytes.subarray(0, 16)));
  if (!isDesign) return importHull(name, bytes);
  replaceDesign(snapshotOf(await evaluator.call("openFile", [bytes, locale.value])), t("page.opened", { name }));
}

export function chooseFile(accept: string, onChoose: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) onChoose(file);
  };
  input.click();
}

export function pickFile(accept = `.json,.html,${HULL_FILES}`): void {
  chooseFile(accept, (file) => attempt(() => openFile(file)));
}
