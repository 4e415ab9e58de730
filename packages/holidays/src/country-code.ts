import { ForesailError } from "@foresail/core";
import { nearestNames, quote, quoteNames } from "@foresail/core/internal";
import Holidays from "date-holidays";
import { COUNTRY_ALIASES } from "./country-aliases.js";

/** The two-letter code of a country. The library itself gives no holidays for an unknown one. */
export function countryCode(country: string): string {
  const codes = codesByName();
  const wanted = simplify(country);
  for (const [name, code] of codes) if (simplify(name) === wanted) return code;

  const nearest = nearestNames(country, [...codes.keys()]);
  const hint = nearest.length > 0 ? ` Did you mean ${quoteNames(nearest, "or")}?` : "";
  throw new ForesailError(
    "UNKNOWN_NAME",
    `There is no holiday calendar for ${quote(country)}.${hint} Give a country's two-letter ` +
      'code or English name, such as "US" or "United States".',
  );
}

function codesByName(): Map<string, string> {
  const codes = new Map(Object.entries(COUNTRY_ALIASES));
  for (const [code, name] of Object.entries(new Holidays().getCountries("en"))) {
    codes.set(name, code).set(code, code);
  }
  return codes;
}

/** Drops what varies between spellings of one name: case, accents, spaces and abbreviations. */
function simplify(name: string): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replaceAll("&", "and")
    .replaceAll(/[\p{Mark}\p{Punctuation}\s]/gu, "")
    .replace(/^saint/, "st");
}
