import { ForesailError } from "@foresail/core";
import { nearestNames, quote, quoteNames } from "@foresail/core/internal";
import { COUNTRIES } from "#tables";
import type { Country } from "./list-countries.js";

interface NameIndex {
  /** The names of countries, to suggest. */
  readonly names: readonly string[];
  /** By simplified name. */
  readonly codes: ReadonlyMap<string, string>;
}

/** Canada has only five nationwide days, so Greykite means Ontario by it. */
const USUAL_SUBDIVISIONS = new Map([["CA", "CA-ON"]]);

let index: NameIndex | undefined;

/**
 * The code of a country or subdivision, such as `US` or `US-CA`, from any of its names. The library
 * itself gives no holidays for an unknown country, and the country's for an unknown subdivision.
 */
export function calendarCode(asked: string): string {
  index ??= indexNames();
  const { names, codes } = index;
  // Without its hyphen, the subdivision `AU-T` would be Austria's `AUT`.
  const [, prefix, part] = asked.match(/^\s*(\w{2})-(.+)$/) ?? [];
  if (prefix === undefined) {
    const code = codes.get(simplify(asked));
    if (code === undefined) throw unknownCountry(asked, names);
    return USUAL_SUBDIVISIONS.get(code) ?? code;
  }
  const country = COUNTRIES.find(({ code }) => code === codes.get(simplify(prefix)));
  if (country === undefined) throw unknownCountry(prefix, names);
  return subdivisionCode(country, part);
}

function indexNames(): NameIndex {
  const codesByName = new Map<string, string>();
  for (const { code, name, aliases, subdivisions } of COUNTRIES) {
    for (const each of [name, code, ...aliases]) codesByName.set(each, code);
    // Elsewhere a subdivision's name may be a country's, as Georgia's is.
    if (code === "GB") for (const part of subdivisions) codesByName.set(part.name, part.code);
  }
  const codes = new Map([...codesByName].map(([name, code]) => [simplify(name), code]));
  return { names: [...codesByName.keys()], codes };
}

/** `part` is what follows the hyphen: the subdivision's own code or its name. */
function subdivisionCode(country: Country, part: string): string {
  const { subdivisions } = country;
  const asked = `${country.code}-${part}`;
  const found = subdivisions.find(
    ({ code, name }) => simplify(code) === simplify(asked) || simplify(name) === simplify(part),
  );
  if (found !== undefined) return found.code;

  const codes = subdivisions.map(({ code }) => code);
  const names = subdivisions.map(({ name }) => `${country.code}-${name}`);
  const valid = codes.length > 0 ? `the subdivisions ${quoteNames(codes)}` : "no subdivisions";
  throw noCalendar(
    asked,
    [...codes, ...names],
    `The calendar of ${country.name} has ${valid}. Give "${country.code}" for the whole country.`,
  );
}

function unknownCountry(asked: string, names: readonly string[]): ForesailError {
  if (simplify(asked) === "holidaysum") {
    const remedy =
      "It is no country, but the class with which python-holidays adds calendars together. " +
      'List the countries instead, such as ["US", "CA"].';
    return noCalendar(asked, [], remedy);
  }
  const remedy = 'Give a code or an English name, such as "US", "United States" or "US-CA".';
  return noCalendar(asked, names, remedy);
}

function noCalendar(asked: string, names: readonly string[], remedy: string): ForesailError {
  const nearest = nearestNames(asked, names);
  const hint = nearest.length > 0 ? ` Did you mean ${quoteNames(nearest, "or")}?` : "";
  const message = `There is no holiday calendar for ${quote(asked)}.${hint} ${remedy}`;
  return new ForesailError("UNKNOWN_NAME", message);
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
