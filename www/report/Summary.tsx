/** The verdicts, each check that fails, and each warning once, with the card where it first comes. */
import type { Card, Verdict } from "../generated/plimsoll";
import { Checks } from "../results/Checks";
import { Callout } from "../shell/Callout";
import { t } from "../state/locale";
import type { Contents, Entry } from "./gather";
import { PrintedBlock } from "./Results";

/** Cards whose checks are all among those of other cards. */
const REPEATS = ["buckling_member", "ultimate_strength", "classical_11"];

/** The cards that the message `report.aside.<name>` explains, by how their ids begin. */
const ASIDES = { routes: "size", classical: "classical", panel: "panel" };

function warningsOf({ card: { blocks, blocked }, workings }: Entry): string[] {
  const notes = blocks.flatMap((block) => (block.kind === "note" && block.tone === "warning" ? block.text : []));
  return [...(blocked ? [blocked.message] : []), ...notes, ...workings.flatMap(({ warnings }) => warnings)];
}

/** A card's checks, each named with its place and the heading above it. */
function checksOf({ id, title, blocks }: Card): (Verdict & { card: string })[] {
  let within = title;
  return blocks.flatMap((block) => {
    if (block.kind === "heading") within = `${title} · ${block.text}`;
    if (block.kind !== "checks") return [];
    return block.checks.map((it) => ({ ...it, card: id, label: `${within}: ${it.label}` }));
  });
}

function Tally({ message, checks }: { message: string; checks: ReturnType<typeof checksOf> }) {
  if (checks.length === 0) return null;
  const failed = checks.filter(({ passes }) => !passes);
  const reasons = Object.entries(ASIDES).filter(([start]) => failed.some(({ card }) => card.startsWith(start)));
  return (
    <div data-tally={message}>
      <p>
        <b>{t(message, { passed: checks.length - failed.length, count: checks.length })}</b>
        {reasons.map(([, name]) => ` ${t(`report.aside.${name}`)}`)}
      </p>
      {failed.length > 0 && <Checks checks={failed} />}
    </div>
  );
}

export function Summary({ verdict, judged, entries }: Pick<Contents, "verdict" | "judged"> & { entries: Entry[] }) {
  const checks = entries.flatMap(({ card }) => (REPEATS.includes(card.id) ? [] : checksOf(card)));
  const warnings = new Map<string, string>();
  for (const entry of entries) {
    for (const it of warningsOf(entry)) warnings.set(it, warnings.get(it) ?? entry.card.title);
  }
  const said = verdict.filter((block) => block.kind !== "note" || !warnings.has(block.text));
  return (
    <section class="card">
      {said.map((block, index) => (
        <PrintedBlock key={index} block={block} title={t("report.summary")} />
      ))}
      <Tally message="report.checks" checks={checks.filter(({ card }) => judged.includes(card))} />
      <Tally message="report.aside" checks={checks.filter(({ card }) => !judged.includes(card))} />
      {warnings.size > 0 && <h3>{t("report.warnings")}</h3>}
      {[...warnings].map(([warning, place]) => (
        <Callout key={warning} tone="warning">
          <b>{place}:</b> {warning}
        </Callout>
      ))}
    </section>
  );
}
