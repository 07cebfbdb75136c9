/** The pieces of a displayed result. Each opens its working. */
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Compared } from "../compare/overlay";
import { Pinned } from "../compare/Pinned";
import type { Shown } from "../generated/plimsoll";
import { Icon } from "../shell/Icon";
import { t } from "../state/locale";
import { workingId } from "../state/view";

interface OpenerProps {
  id: string;
  class: string;
  children: ComponentChildren;
}

export function Opener({ id, ...button }: OpenerProps) {
  const open = () => (workingId.value = id);
  return <button type="button" data-figure={id} title={t("page.show_working")} onClick={open} {...button} />;
}

export function Variable({ symbol }: { symbol: string }) {
  const [base, ...subscript] = symbol.split("_");
  return (
    <var dir="ltr">
      {base}
      {subscript.length > 0 && <sub>{subscript.join(",")}</sub>}
    </var>
  );
}

export function Quantity({ figure }: { figure: Compared<Shown> }) {
  return (
    <span class="quantity" dir="ltr">
      {figure.warned && (
        <span class="warned" role="img" aria-label={t("page.warned")}>
          <Icon name="warning" />
        </span>
      )}
      <span class="number">{figure.number}</span> <span class="unit">{figure.unit}</span>
      {figure.pinned && <Pinned text={figure.pinned} />}
    </span>
  );
}

/** A figure's label and symbol, then its quantity. */
export function FigureLine({ figure, children }: { figure: Shown; children?: ComponentChildren }) {
  const { label, symbol } = figure;
  const name = useMemo(
    () => (
      <span class="label">
        {label} {!label.split(/[ ,]/).includes(symbol) && <Variable symbol={symbol} />} {children}
      </span>
    ),
    [label, symbol, children],
  );
  return (
    <>
      {name}
      <Quantity figure={figure} />
    </>
  );
}

/** Figures as large read-outs, or as the lines of a ledger. */
export function Figures({ figures, layout }: { figures: Shown[]; layout: "readouts" | "ledger" }) {
  // About the widest quantity in rem, rounded up so that columns seldom move while an input is dragged.
  const widest = Math.ceil(Math.max(...figures.map(({ number, unit }) => 0.66 * number.length + 0.45 * unit.length)));
  return (
    <div class={layout} style={{ "--widest": `${widest}rem` }}>
      {figures.map((figure, index) => (
        <Opener key={index} id={figure.id} class="figure">
          <FigureLine figure={figure} />
        </Opener>
      ))}
    </div>
  );
}
