import { isTooLong } from "../actions/share";
import type { Card, Verdict } from "../generated/plimsoll";
import { Callout } from "../shell/Callout";
import { t } from "../state/locale";
import type { JsonObject } from "../state/pointer";
import { nameOf } from "./entries";
import type { Contents, Entry } from "./gather";
import { Inputs } from "./Inputs";
import "./report.css";
import { PrintedBlock, PrintedCard, titleOf } from "./Results";

/** The crate's version, which the bundler fills in. */
declare const PLIMSOLL_VERSION: string;

function warningsOf({ card: { blocks, blocked }, workings }: Entry): string[] {
  const notes = blocks.flatMap((block) => (block.kind === "note" && block.tone === "warning" ? block.text : []));
  return [...(blocked ? [blocked.message] : []), ...notes, ...workings.flatMap(({ warnings }) => warnings)];
}

/** A card's checks, each named with its place and the heading above it. */
function checksOf({ blocks }: Card, place: string): Verdict[] {
  let within = place;
  return blocks.flatMap((block) => {
    if (block.kind === "heading") within = `${place} · ${block.text}`;
    return block.kind === "checks" ? block.checks.map((it) => ({ ...it, label: `${within}: ${it.label}` })) : [];
  });
}

/** The verdicts, each check that fails, and each warning once, with the card where it first comes. */
function Summary({ summary, chapters }: Contents) {
  const entries = chapters.flatMap(({ title, entries }) =>
    entries.map((it) => ({ ...it, place: `${title} · ${titleOf(it)}` })),
  );
  const checks = entries.flatMap(({ card, place }) => checksOf(card, place));
  const failed = checks.filter(({ passes }) => !passes);
  const warnings = new Map<string, string>();
  for (const entry of entries) for (const it of warningsOf(entry)) warnings.set(it, warnings.get(it) ?? entry.place);
  return (
    <section class="card">
      {summary.map((block, index) => (
        <PrintedBlock key={index} block={block} title={t("report.summary")} />
      ))}
      {checks.length > 0 && (
        <p>{t("report.checks", { passed: checks.length - failed.length, count: checks.length })}</p>
      )}
      {failed.length > 0 && <PrintedBlock block={{ kind: "checks", checks: failed }} title="" />}
      {warnings.size > 0 && <h3>{t("report.warnings")}</h3>}
      {[...warnings].map(([warning, place]) => (
        <Callout key={warning} tone="warning">
          <b>{place}:</b> {warning}
        </Callout>
      ))}
    </section>
  );
}

function Link({ link }: { link: string | undefined }) {
  if (link === undefined) return <p>{t("report.no_link")}</p>;
  if (isTooLong(link)) return <p>{t("report.link_too_long")}</p>;
  return (
    <p>
      {t("report.link")}:
      <a class="report-link" dir="ltr" href={/^(https?|file):/.test(link) ? link : undefined}>
        {link}
      </a>
    </p>
  );
}

export function Report({ design, contents, link }: { design: JsonObject; contents: Contents; link?: string }) {
  return (
    <>
      <header>
        <p class="eyebrow">{t("report.title")}</p>
        <h1>
          <bdi>{nameOf(design)}</bdi>
        </h1>
        <p class="hint">
          {t("report.version", { version: PLIMSOLL_VERSION })} ·{" "}
          <bdi dir="ltr">{new Date().toLocaleDateString("sv")}</bdi>
        </p>
        <p class="report-standing">{t("page.not_class_approved")}</p>
        <Link link={link} />
      </header>
      <h2>{t("report.summary")}</h2>
      <Summary {...contents} />
      <h2>{t("page.inputs")}</h2>
      <Inputs design={design} assumed={contents.assumed} />
      {contents.chapters.map(({ title, entries }) => [
        <h2 key={title}>{title}</h2>,
        ...entries.map((entry, index) => <PrintedCard key={title + index} entry={entry} />),
      ])}
    </>
  );
}
