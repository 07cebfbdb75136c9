import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Working } from "../generated/plimsoll";
import { Callout } from "../shell/Callout";
import { Icon } from "../shell/Icon";
import { IconButton } from "../shell/IconButton";
import { locale, t } from "../state/locale";
import { answer, FEEDS } from "../state/results";
import { workingId } from "../state/view";
import { reveal } from "../steps/reveal";
import { Figures, Quantity, Variable } from "./Figure";

function Part({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section>
      <h3 class="eyebrow">{t(title)}</h3>
      {children}
    </section>
  );
}

const LEAST_SCALE = 0.7;

/** A piece that cannot break, such as a long root, is set smaller before it is left to scroll. */
function shrinkToFit(box: HTMLElement): void {
  box.style.removeProperty("--fit");
  const room = box.clientWidth - 2 * parseFloat(getComputedStyle(box).paddingInlineStart);
  const widest = Math.max(...[...box.querySelectorAll("math")].map((piece) => piece.scrollWidth));
  if (widest > room) box.style.setProperty("--fit", String(Math.max(LEAST_SCALE, room / widest)));
}

/** Rust writes the MathML from its own symbols and digits; it holds nothing that a user typed. */
export function Maths({ mathml }: { mathml: string }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (box.current && shrinkToFit(box.current)), [mathml]);
  return <div ref={box} class="maths" dir="ltr" tabIndex={0} dangerouslySetInnerHTML={{ __html: mathml }} />;
}

/** Many formulas hold only in their own units, so the reader's are converted to those first. */
export function Conversions({ conversions }: Pick<Working, "conversions">) {
  return conversions.length === 0 ? null : (
    <ul class="conversions" dir="ltr">
      {conversions.map(([symbol, values], index) => (
        <li key={index}>
          <Variable symbol={symbol} /> = {values}
        </li>
      ))}
    </ul>
  );
}

function Explanation({ working }: { working: Working }) {
  const { figure, formula, numbers, inputs, field, about, source, range, standing, uncertain, warnings } = working;
  return (
    <div class="explanation" aria-busy={FEEDS.some((feed) => feed.isLate.value)}>
      <div>
        <h2>{figure.label}</h2>
        <Quantity figure={figure} />
      </div>
      {about && <p>{about}</p>}
      {warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
      {numbers && (
        <>
          <Part title="page.formula">
            <Maths mathml={formula} />
          </Part>
          <Part title="page.with_numbers">
            {working.conversions.length > 0 && <p>{t("page.worked_in_si")}</p>}
            <Conversions conversions={working.conversions} />
            <Maths mathml={numbers} />
          </Part>
        </>
      )}
      {inputs.length > 0 && (
        <Part title="page.where">
          <Figures figures={inputs} layout="ledger" />
        </Part>
      )}
      <Part title="page.range">
        {range}
        {locale.value.units !== "si" && /\d{2}/.test(range) && <p class="hint">{t("page.range_units")}</p>}
      </Part>
      <Part title="page.source">
        <p>{source}</p>
        {standing && <Callout tone={uncertain ? "warning" : "plain"}>{standing}</Callout>}
      </Part>
      {field && (
        <button type="button" class="button" onClick={() => reveal(field)}>
          <Icon name="edit" />
          {t("page.go_to_field")}
        </button>
      )}
    </div>
  );
}

function Panel({ id }: { id: string }) {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    return () => {
      const focusIsLost = document.activeElement === document.body || panel.current?.contains(document.activeElement);
      if (focusIsLost && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  useLayoutEffect(() => panel.current?.focus({ preventScroll: true }), [id]);

  const { working, question } = answer.value;
  // The id of an input is that of its figure, then `>` and its place.
  const parent = /^(.*)>\d+$/.exec(id)?.[1];
  return (
    <aside ref={panel} class="working" tabIndex={-1} aria-label={t("page.working")}>
      <header>
        {parent && <IconButton icon="back" label={t("page.back")} onClick={() => (workingId.value = parent)} />}
        <span class="eyebrow">{t("page.working")}</span>
        <IconButton icon="close" label={t("page.close")} onClick={() => (workingId.value = undefined)} />
      </header>
      {working && <Explanation working={working} />}
      {!working && question?.workingId === id && <Callout tone="warning">{t("page.no_working")}</Callout>}
    </aside>
  );
}

/** How the chosen figure was reached. It stays open beside the inputs, and follows them. */
export function WorkingPanel() {
  return workingId.value === undefined ? null : <Panel id={workingId.value} />;
}
