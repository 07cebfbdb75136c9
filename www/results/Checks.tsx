import type { Compared } from "../compare/overlay";
import { Pinned } from "../compare/Pinned";
import type { Shown, Verdict } from "../generated/plimsoll";
import { Icon } from "../shell/Icon";
import { t } from "../state/locale";
import { Opener, Quantity } from "./Figure";

function Term({ figure }: { figure: Shown }) {
  return (
    <Opener id={figure.id} class="term">
      <Quantity figure={figure} />
    </Opener>
  );
}

export function Checks({ checks }: { checks: Compared<Verdict, boolean>[] }) {
  return (
    <ul class="checks">
      {checks.map((check, index) => (
        <li key={index} class={check.passes ? "check pass" : "check fail"}>
          <span class="verdict">
            <Icon name={check.passes ? "check" : "close"} />
            {t(check.passes ? "page.pass" : "page.fail")}
          </span>
          <span class="label">
            {check.label}
            {check.pinned !== undefined && <Pinned text={t(check.pinned ? "page.pass" : "page.fail")} />}
          </span>
          <span class="comparison" dir="ltr">
            <Term figure={check.value} />
            <span class="relation">{check.relation}</span>
            <Term figure={check.limit} />
          </span>
          <Opener id={check.margin.id} class="margin">
            <span class="hint">{check.margin.label}</span>
            <span class="gauge" style={{ "--share": `${Math.min(Math.abs(check.margin_percent), 100)}%` }} />
            <Quantity figure={check.margin} />
          </Opener>
        </li>
      ))}
    </ul>
  );
}
