/** Asks the engine for all that a report holds: each step, in each loading condition and sea. */
import type { Block, Card, Inherited, Request, Step, Working } from "../generated/plimsoll";
import type { Snapshot } from "../state/document";
import { found } from "../state/front";
import { locale, t } from "../state/locale";
import { evaluator } from "../state/results";
import { STEP_ORDER } from "../steps";

/** A working, with the check that it serves and its number in the list of sources. */
export type Cited = Working & { check?: string; citation?: number };

export interface Entry {
  card: Card;
  /** The condition and the sea that it is for, if it depends on them. */
  cases: string[];
  workings: Cited[];
}

export interface Contents {
  verdict: Block[];
  /** The ids of the cards whose checks the verdict counts. */
  judged: string[];
  chapters: { title: string; entries: Entry[] }[];
  /** The blank fields that results rest on, but for those in lists. */
  assumed: Inherited[];
  /** Each source with its standing, in the order that they are first cited. */
  sources: string[];
}

/** The choices whose every option is printed. The others only pick a way of looking at the same results. */
const SWEPT = ["condition", "sea", "classical_step"];

/** The choices that only frame a picture, and so need no caption. */
const FRAMINGS = ["heel_span", "section_view", "paths_view", "limiting_kg_view", "curves"];

/** Cards that are only there to be clicked. */
const CHOOSERS = ["panel_source"];

const RESULTS: Block["kind"][] = ["figures", "checks", "table", "chart", "section_editor"];

const isForScreen = (block: Block) =>
  block.kind === "tabs"
    ? [...SWEPT, ...FRAMINGS].includes(block.focus)
    : block.kind === "note" && block.tone === "hint";
const printed = ({ blocks }: Card) => blocks.filter((block) => !isForScreen(block));
const body = ({ card, cases }: Entry) => JSON.stringify([card.id, cases, card.blocked, printed(card)]);

/** A card is left out for want of inputs, but never because one is wrong. */
function hasNews({ card }: Entry): boolean {
  if (CHOOSERS.includes(card.id)) return false;
  if (card.blocked) return !card.blocked.missing;
  return printed(card).some(
    (block) => RESULTS.includes(block.kind) || (block.kind === "note" && block.tone !== "plain"),
  );
}

/** The entries for every option of these choices. One that a choice does not change comes once. */
async function sweep(view: (focus: Request["focus"]) => Promise<Entry[]>, [name, ...rest]: string[]): Promise<Entry[]> {
  if (name === undefined) return view({});
  const option = (index: number) => sweep((focus) => view({ ...focus, [name]: index }), rest);
  const views = [await option(0)];
  const blocks = views.flat().flatMap(({ card }) => card.blocks);
  const options = blocks.filter((block) => block.kind === "tabs").find(({ focus }) => focus === name)?.options ?? [];
  while (views.length < options.length) views.push(await option(views.length));
  const bodies = views.map((entries) => new Set(entries.map(body)));
  return views.flatMap((entries, index) =>
    entries.flatMap((entry) => {
      const text = body(entry);
      if (bodies.every((known) => known.has(text))) return index === 0 ? entry : [];
      const label = options[index] ?? "";
      return label === entry.card.title ? entry : { ...entry, cases: [label, ...entry.cases] };
    }),
  );
}

export async function gather({ design, files }: Snapshot): Promise<Contents> {
  const base = { locale: locale.value, found: found.value };
  const assumed = new Map<string, Inherited>();
  const explained = new Set<string>();

  async function view(step: Step, focus: Request["focus"], studies: number[] = []): Promise<Entry[]> {
    const request = { ...base, step, focus, studies };
    const { cards, inherited } = await evaluator.call("explain", [JSON.stringify(design), request], files);
    // The classical method answers for any ship, asked or not.
    const isAsked = (name: string) => design.classical !== undefined || !/^\/?classical/.test(name);
    const isBlank = ({ blocks }: Card) => !design.section && blocks.some(({ kind }) => kind === "section_editor");
    const entries = cards.filter(({ card }) => isAsked(card.id) && !isBlank(card)).map((it) => ({ ...it, cases: [] }));
    for (const it of entries.some(hasNews) ? inherited : []) {
      if (isAsked(it.pointer) && !/\/\d/.test(it.pointer)) assumed.set(it.pointer, it);
    }
    return entries;
  }

  function isNew({ figure, numbers, warnings }: Working): boolean {
    const key = JSON.stringify([figure.label, figure.number, numbers]);
    return (Boolean(numbers) || warnings.length > 0) && !explained.has(key) && Boolean(explained.add(key));
  }

  const sources: string[] = [];
  function cited(working: Cited): Cited {
    const source = [working.source, working.standing].filter(Boolean).join(" · ");
    return { ...working, citation: sources.indexOf(source) + 1 || sources.push(source) };
  }

  const given = new Set<string>();
  const isFirst = (entry: Entry) => !given.has(body(entry)) && Boolean(given.add(body(entry)));

  const chapters: Contents["chapters"] = [];
  function add(title: string, all: Entry[]): void {
    const entries = all
      .filter(hasNews)
      .filter(isFirst)
      .map(({ card, cases, workings }) => ({
        card: { ...card, blocks: printed(card) },
        cases,
        workings: workings.filter(isNew).map(cited),
      }));
    if (entries.length > 0) chapters.push({ title, entries });
  }

  const overview = (await view("overview", {})).map(({ card }) => card);
  const verdict = overview.find(({ id }) => id === "verdict")?.blocks ?? [];
  const judged = overview.map(({ id }) => id);
  for (const step of STEP_ORDER.filter((it) => it !== "overview")) {
    // Optimising offers other designs, which belong here only if they were sought.
    if (step === "optimise" && design.optimise === undefined && !base.found?.front.length) continue;
    add(t(`page.step.${step}`), await sweep((focus) => view(step, focus), SWEPT));
  }
  const studies = Array.isArray(design.studies) ? [...design.studies.keys()] : [];
  if (studies.length > 0) add(t("report.studies"), await view("overview", {}, studies));
  return { verdict, judged, chapters, sources, assumed: [...assumed.values()] };
}
