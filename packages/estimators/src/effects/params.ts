import { type ParamValues, param } from "@foresail/core";
import { calendarParams } from "../holiday-calendar.js";
import { regressorParams } from "../regressor-columns.js";
import { seasonsParam } from "../series/seasons.js";

export const causeParams = {
  /** Columns that explain the target: numbers or categories. Their future values must be known. */
  regressorCols: regressorParams.regressorCols,
  /** The holidays' dates, from `loadCalendar` in `@foresail/holidays`. Without it there are none. */
  holidayCalendar: calendarParams.holidayCalendar,
  /** The countries whose holidays count. `auto` means all those of the calendar. */
  holidayLookupCountries: calendarParams.holidayLookupCountries,
  /** `auto` looks for a yearly curve in weekly or finer rows. That takes a year and a half. */
  yearlySeasonality: param.oneOf("auto", false).default("auto"),
};

export const effectParams = {
  ...causeParams,
  /** The cycles that are not to be taken for effects. By default the usual ones that are covered twice. */
  seasons: seasonsParam,
};

export type EffectSettings = ParamValues<typeof effectParams>;
