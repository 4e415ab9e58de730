import Holidays from "date-holidays";
import { COUNTRY_ALIASES, COUNTRY_NAMES } from "./country-aliases.js";
import type { Country } from "./list-countries.js";
import { threeLetterCode } from "./three-letter-codes.js";

/** Every country with a calendar, in the order of their codes. The build stores the result. */
export function allCountries(): Country[] {
  const library = new Holidays();
  const libraryNames = library.getCountries("en");
  const names = { ...libraryNames, ...COUNTRY_NAMES };
  return Object.keys(names)
    .sort()
    .map((code) => {
      const name = names[code];
      const aliases = [threeLetterCode(code), libraryNames[code], ...(COUNTRY_ALIASES[code] ?? [])];
      const states = Object.entries(library.getStates(code, "en") ?? {});
      return {
        code,
        name,
        aliases: aliases.filter((alias) => alias !== undefined).filter((alias) => alias !== name),
        subdivisions: states
          .map(([state, stateName]) => ({ code: `${code}-${state}`, name: stateName }))
          .sort((a, b) => (a.code < b.code ? -1 : 1)),
      };
    });
}
