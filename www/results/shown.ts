import type { Block, Card, Shown } from "../generated/plimsoll";

function resultsOf(block: Block): Shown[] {
  switch (block.kind) {
    case "figures":
      return block.figures;
    case "checks":
      return block.checks.map(({ label, value }) => ({ ...value, label }));
    default:
      return [];
  }
}

/** A card's read-outs and the values that it checks. Its tables are left out. */
export const resultsOn = (card: Card): Shown[] => (card.blocked ? [] : card.blocks.flatMap(resultsOf));
