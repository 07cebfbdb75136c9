import { useMemo } from "preact/hooks";
import { PROFILE_LIST } from "../forms/inputs";
import { profiles } from "../generated/plimsoll";
import { locale } from "../state/locale";

/** The catalogue, which every profile field offers as it is typed in. */
export function Profiles() {
  const offered = useMemo(() => profiles(locale.value), [locale.value]);
  return (
    <datalist id={PROFILE_LIST}>
      {offered.map(([name, area]) => (
        <option key={name} value={name}>
          {area}
        </option>
      ))}
    </datalist>
  );
}
