import { useEffect, useRef } from "preact/hooks";
import { t } from "../state/locale";
import { goTo, step } from "../state/view";
import { STEP_ORDER } from "../steps";
import { centreCurrent } from "./centre";
import { Toolbar } from "./Toolbar";

/** A button rather than a link, because the address's fragment is kept for designs. */
function Skip({ to, label }: { to: string; label: string }) {
  return (
    <button type="button" class="button primary skip" onClick={() => document.querySelector<HTMLElement>(to)?.focus()}>
      {label}
    </button>
  );
}

export function Masthead() {
  const steps = useRef<HTMLElement>(null);
  useEffect(() => centreCurrent(steps.current), [step.value]);
  return (
    <header class="masthead">
      <Skip to=".inputs" label={t("page.skip_to_inputs")} />
      <Skip to=".outputs" label={t("page.skip_to_results")} />
      <h1 class="brand">
        <svg viewBox="0 0 32 24" aria-hidden="true">
          <circle cx="16" cy="12" r="9" />
          <path d="M1 12h30" />
        </svg>
        {t("page.name")}
      </h1>
      <Toolbar />
      <nav ref={steps} class="steps" aria-label={t("page.steps")}>
        {STEP_ORDER.map((id) => (
          <button
            key={id}
            type="button"
            data-step={id}
            aria-current={id === step.value ? "step" : undefined}
            onClick={() => goTo(id)}
          >
            {t(`page.step.${id}`)}
          </button>
        ))}
      </nav>
    </header>
  );
}
