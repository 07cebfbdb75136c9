import type { Block } from "../generated/plimsoll";

/** The figures of a block whose working a report gives, each with the name of the check that it serves. */
export function mainFigures(block: Block): { id: string; check?: string }[] {
  if (block.kind === "checks") {
    return block.checks.flatMap(({ label, value, limit }) => [value, limit].map(({ id }) => ({ id, check: label })));
  }
  return block.kind === "figures" ? block.figures : [];
}
