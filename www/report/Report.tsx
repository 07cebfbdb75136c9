import { isTooLong } from "../actions/share";
import { locale, t } from "../state/locale";
import type { JsonObject } from "../state/pointer";
import { nameOf } from "./entries";
import type { Contents, Entry } from "./gather";
import { Inputs } from "./Inputs";
import "./report.css";
import { PrintedCard } from "./Results";
import { Summary } from "./Summary";

/** The crate's version, which the bundler fills in. */
declare const PLIMSOLL_VERSION: string;

/** The summary and the inputs come before the steps. */
const FIRST_STEP = 3;

/** The entry under its full title. A step of a method keeps its own number, in brackets. */
function numbered(entry: Entry, number: string): Entry {
  const title = [entry.card.title.replace(/^(\P{L}*\d\P{L}?)\. /u, "($1) "), ...entry.cases].join(" · ");
  return { ...entry, card: { ...entry.card, title: `${number} ${title}` } };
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

function Sources({ sources, link }: { sources: string[]; link: string | undefined }) {
  return (
    <>
      <ol class="report-sources columns">
        {sources.map((source, index) => (
          <li key={source}>
            <b>[{index + 1}]</b> <span>{source}</span>
          </li>
        ))}
      </ol>
      <footer>
        <Link link={link} />
      </footer>
    </>
  );
}

export function Report({ design, contents, link }: { design: JsonObject; contents: Contents; link?: string }) {
  const steps = contents.chapters.map(({ title, entries }, chapter) => ({
    title,
    entries: entries.map((it, index) => numbered(it, `${FIRST_STEP + chapter}.${index + 1}`)),
  }));
  const chapters = [
    { title: t("report.summary"), body: <Summary {...contents} entries={steps.flatMap(({ entries }) => entries)} /> },
    {
      title: t("page.inputs"),
      body: (
        <div class="columns">
          <Inputs design={design} assumed={contents.assumed} />
        </div>
      ),
    },
    ...steps.map(({ title, entries }) => ({
      title,
      body: (
        <div class="columns">
          {entries.map((entry, index) => (
            <PrintedCard key={index} entry={entry} />
          ))}
        </div>
      ),
    })),
    { title: t("report.sources"), body: <Sources sources={contents.sources} link={link} /> },
  ];
  return (
    <>
      <header>
        <p class="eyebrow">{t("report.title")}</p>
        <h1>
          <bdi>{nameOf(design)}</bdi>
        </h1>
        <p class="hint">
          {t("report.version", { version: PLIMSOLL_VERSION })} ·{" "}
          <bdi dir="ltr">{new Date().toLocaleDateString("sv")}</bdi> · {t("settings.units")}:{" "}
          {t(`settings.units.${locale.value.units}`)}
        </p>
        <p class="report-standing">{t("page.not_class_approved")}</p>
        <nav aria-labelledby="report-contents">
          <p id="report-contents" class="eyebrow">
            {t("report.contents")}
          </p>
          <ol>
            {chapters.map(({ title }, index) => (
              <li key={index}>
                <a href={`#report-${index + 1}`}>
                  <b>{index + 1}</b> {title}
                </a>
              </li>
            ))}
          </ol>
        </nav>
        <p class="hint">
          {t("report.sources.about")} {locale.value.units !== "si" && t("report.units")}
        </p>
      </header>
      {chapters.map(({ title, body }, index) => (
        <section key={index}>
          <h2 id={`report-${index + 1}`}>
            {index + 1} {title}
          </h2>
          {body}
        </section>
      ))}
    </>
  );
}
