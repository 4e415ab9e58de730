import type { AnyForecaster, Frame, HolidayCalendar } from "@foresail/core";
import { dateOfDay, dayNumber } from "@foresail/core/internal";
import { Silverkite, seriesConstants } from "@foresail/estimators";
import { loadCalendar } from "@foresail/holidays";
import type { ParameterGrid } from "@foresail/model-selection";
import type { RawGrid } from "./config/model-components.js";

const COUNTRIES = "estimator__holidayLookupCountries";
const USUAL_COUNTRIES = ["UnitedStates", "UnitedKingdom", "India", "France", "China"];

/** A saved model can go on forecasting from newer history for this long after its horizon. */
const SPARE_YEARS = 5;

/** The estimator of the SILVERKITE template, whose defaults are Silverkite's own. */
export function templateEstimator(): Silverkite {
  return new Silverkite({ holidayLookupCountries: USUAL_COUNTRIES, skipAbsentRegressors: true });
}

/** In a config, `auto` countries are the usual five, whatever others the calendar is loaded with. */
export function spellOutCountries(grid: RawGrid): RawGrid {
  const spellOut = (value: unknown): unknown => (value === "auto" ? USUAL_COUNTRIES : value);
  const stated = grid[COUNTRIES];
  if (stated === undefined) return grid;
  return { ...grid, [COUNTRIES]: Array.isArray(stated) ? stated.map(spellOut) : spellOut(stated) };
}

/** The regressors of any candidate, lagged or not. */
export function regressorsOfAll(grid: ParameterGrid): string[] {
  const plain = grid.alternatives("estimator__regressorCols") as (string[] | null)[];
  const lagged = grid.alternatives("estimator__laggedRegressorDict") as (object | null)[];
  const names = [...plain, ...lagged.map((byColumn) => Object.keys(byColumn ?? {}))];
  return [...new Set(names.flatMap((each) => each ?? []))];
}

/** The columns whose future values an estimator needs. */
export function futureRegressors(estimator: AnyForecaster): readonly string[] {
  return estimator instanceof Silverkite ? (estimator.params.regressorCols ?? []) : [];
}

/** The holidays that any candidate needs, from before the first row to well after the last step. */
export async function calendarForAll(
  grid: ParameterGrid,
  training: Frame,
  steps: number,
): Promise<HolidayCalendar | null> {
  const choices = grid.alternatives(COUNTRIES).filter(Array.isArray);
  const countries = [...new Set<string>(choices.flat())];
  const bringOwn = !grid.alternatives("estimator__holidayCalendar").includes(null);
  if (countries.length === 0 || bringOwn) return null;

  const { time, frequency, timeZone } = training;
  const end = frequency.advance(time[time.length - 1], steps, timeZone);
  const [first, last] = [time[0], end].map((each) => dateOfDay(dayNumber(each)).year);
  return loadCalendar(countries, { from: first - 1, to: last + SPARE_YEARS });
}

/** What every fit of a run shares. */
export interface RunConstants {
  readonly training: Frame;
  readonly horizon: number;
  readonly coverage: number | null;
  readonly holidayCalendar: HolidayCalendar | null;
}

/** A copy of an estimator in which each of the run's constants that it leaves unset is set. */
export function pinConstants(estimator: AnyForecaster, run: RunConstants): AnyForecaster {
  const { training, ...stated } = run;
  const own = estimator.getParams();
  const unset = Object.entries({ ...seriesConstants(training), ...stated }).filter(
    ([name]) => own[name] === null,
  );
  return estimator.clone(Object.fromEntries(unset));
}
