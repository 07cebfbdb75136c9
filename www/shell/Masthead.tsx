import { t } from "../state/locale";
import { goTo, step } from "../state/view";
import { STEP_ORDER } from "../steps";
import { Toolbar } from "./Toolbar";

export function Masthead() {
  return (
    <header class="masthead">
      <h1 class="brand">
        <svg viewBox="0 0 32 24" aria-hidden="true">
          <circle cx="16" cy="12" r="9" />
          <path d="M1 12h30" />
        </svg>
        {t("page.name")}
      </h1>
      <nav class="steps" aria-label={t("page.steps")}>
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
      <Toolbar />
    </header>
  );
}
