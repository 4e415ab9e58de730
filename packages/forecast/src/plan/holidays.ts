import { ForesailError, type Frame, type HolidayCalendar } from "@foresail/core";
import { dateOfDay, dayNumber } from "@foresail/core/internal";
import { loadCalendar } from "@foresail/holidays";
import type { ParameterGrid } from "@foresail/model-selection";
import type { RawGrid } from "../config/model-components.js";
import { valuesOf } from "./candidates.js";

export const USUAL_COUNTRIES = ["UnitedStates", "UnitedKingdom", "India", "France", "China"];

const COUNTRIES = "estimator__holidayLookupCountries";

/** A saved model can go on forecasting from newer history for this long after its horizon. */
const SPARE_YEARS = 5;
const [FIRST_YEAR, LAST_YEAR] = [1000, 2999];

/** The stretch of time that a run's holidays must cover: some rows, and steps after them. */
export interface Reach {
  readonly rows: Frame;
  readonly steps: number;
}

/** From the first row of any series to the last step of any forecast. */
export function reachOf(frames: readonly Frame[], horizon: number): Reach {
  const earliest = frames.reduce((a, b) => (b.time[0] < a.time[0] ? b : a));
  const end = frames.reduce(
    (latest, { time }) => Math.max(latest, time[time.length - 1]),
    -Infinity,
  );
  const span = Math.ceil((end - earliest.time[0]) / earliest.frequency.shortestStep);
  return { rows: earliest.slice(0, 1), steps: span + horizon };
}

/** In a config, `auto` countries are the usual five, whatever others the calendar is loaded with. */
export function spellOutCountries(grid: RawGrid): RawGrid {
  const spellOut = (value: unknown): unknown => (value === "auto" ? USUAL_COUNTRIES : value);
  const stated = grid[COUNTRIES];
  if (stated === undefined) return grid;
  return { ...grid, [COUNTRIES]: Array.isArray(stated) ? stated.map(spellOut) : spellOut(stated) };
}

/** The holidays that any candidate needs, from before the first row to well after the last step. */
export async function calendarFor(
  candidates: ParameterGrid,
  training: Frame,
  steps: number,
): Promise<HolidayCalendar | null> {
  const choices = valuesOf(candidates, "holidayLookupCountries").filter(Array.isArray);
  const countries = [...new Set<string>(choices.flat())];
  const bringOwn = !valuesOf(candidates, "holidayCalendar").includes(null);
  if (countries.length === 0 || bringOwn) return null;

  const { time, frequency, timeZone } = training;
  const end = frequency.advance(time[time.length - 1], steps, timeZone);
  const [first, last] = [time[0], end].map((each) => dateOfDay(dayNumber(each)).year);
  if (first > FIRST_YEAR && last <= LAST_YEAR) {
    return loadCalendar(countries, {
      from: first - 1,
      to: Math.min(last + SPARE_YEARS, LAST_YEAR),
    });
  }
  throw new ForesailError(
    "UNSUPPORTED",
    `Holidays are known for the years ${FIRST_YEAR} to ${LAST_YEAR}, and the series with its ` +
      "forecast goes beyond them. Use no holidays, or check the dates and the horizon.",
    { option: "holidayCountries" },
  );
}
