import { Prices } from "../optimise/Prices";

export function OptimiseForm() {
  return <Prices />;
}
