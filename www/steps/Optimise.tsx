import { Bounds } from "../optimise/Bounds";
import { Prices } from "../optimise/Prices";

export function OptimiseForm() {
  return (
    <>
      <Bounds />
      <Prices />
    </>
  );
}
