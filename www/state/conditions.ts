/** A design with a type and a deadweight but no conditions of its own has those that the engine proposes. */
import { read, readList } from "./document";

/** The keys of their names. */
export const PROPOSED = ["proposed.full_load", "proposed.ballast"];

export const areProposed = () =>
  readList("/conditions").length === 0 && read("/ship/type") !== undefined && read("/ship/deadweight_t") !== undefined;

export const conditionCount = () => (areProposed() ? PROPOSED.length : readList("/conditions").length);
