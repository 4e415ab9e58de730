import { type Frame, warn } from "@foresail/core";
import { DAY, quote, quoteNames } from "@foresail/core/internal";
import { Prophet } from "@foresail/estimators";
import type { CheckedConfig } from "../config/config.js";
import type { RawGrid } from "../config/model-components.js";
import { USUAL_COUNTRIES } from "../plan/holidays.js";

const USUAL_COVERAGE = 0.8;
const USUAL_WINDOW_DAYS = 2;

/** About how many effects the holidays of the usual countries have, with their windows. */
const USUAL_HOLIDAY_EFFECTS = 400;

const UNREAD_GROUPS = ["autoregression", "laggedRegressors", "custom"];

/** Prophet with the defaults of Greykite's PROPHET template. */
export function prophetTemplate(series: Frame, config: CheckedConfig): Prophet {
  return new Prophet({
    holidayLookupCountries: namesCountries(config) ? USUAL_COUNTRIES : usualCountriesFor(series),
    holidayPreNumDays: USUAL_WINDOW_DAYS,
    holidayPostNumDays: USUAL_WINDOW_DAYS,
    coverage: config.coverage ?? USUAL_COVERAGE,
  });
}

/** The estimator's parameters that the groups of a config stand for. */
export function prophetParams(
  groups: Readonly<Record<string, RawGrid | null>>,
  overrides: RawGrid,
): RawGrid {
  const stated = Object.keys(groups).filter((name) => Object.keys(groups[name] ?? {}).length > 0);
  const unread = stated.filter((name) => UNREAD_GROUPS.includes(name));
  if (unread.length > 0) warn("UNUSED_SETTING", `PROPHET does not read ${quoteNames(unread)}.`);
  const read = stated.filter((name) => !unread.includes(name)).map((name) => groups[name]);
  const params = withOneSetOfHolidays(Object.assign({}, ...read));
  // In Greykite the countries make the table of holidays, so another table takes their place.
  return "estimator__holidays" in overrides ? { ...params, holidayLookupCountries: null } : params;
}

function namesCountries({ holidayCountries, modelComponentsParam }: CheckedConfig): boolean {
  const events = [modelComponentsParam].flat().map((components) => components?.events);
  return holidayCountries !== null || events.some((x) => x?.holidayLookupCountries !== undefined);
}

/** A week or a month holds many holidays, so on few such rows they could fit any noise exactly. */
function usualCountriesFor({ frequency, length }: Frame): readonly string[] {
  if (frequency.shortestStep <= DAY || length > USUAL_HOLIDAY_EFFECTS) return USUAL_COUNTRIES;
  warn(
    "SIMPLER_MODEL",
    `PROPHET's usual holidays are left out, since they have more effects than ${length} rows can ` +
      "show. To model some, name their countries.",
  );
  return [];
}

/** As in Greykite, holidays are not searched. */
function withOneSetOfHolidays(params: RawGrid): RawGrid {
  const { holidayLookupCountries: countries } = params;
  const single = { ...params };
  for (const name of ["holidayPreNumDays", "holidayPostNumDays"]) {
    if (name in params) single[name] = firstOf(name, [params[name]].flat()) ?? USUAL_WINDOW_DAYS;
  }
  if (Array.isArray(countries) && !countries.every(isCountry)) {
    single.holidayLookupCountries = [firstOf("holidayLookupCountries", countries)];
  }
  return single;
}

function isCountry(value: unknown): boolean {
  return typeof value === "string" && value !== "auto";
}

function firstOf(name: string, choices: readonly unknown[]): unknown {
  if (choices.length > 1) {
    const finding = `PROPHET does not search ${name}, and takes the first, ${quote(choices[0])}`;
    warn("UNUSED_SETTING", `${finding}. To search it, list the choices in an override.`);
  }
  return choices[0];
}
