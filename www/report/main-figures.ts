import type { Block, Shown } from "../generated/plimsoll";

/** The figures of a block whose working a report gives. */
export function mainFigures(block: Block): Shown[] {
  if (block.kind === "checks") return block.checks.flatMap(({ value, limit }) => [value, limit]);
  return block.kind === "figures" ? block.figures : [];
}
