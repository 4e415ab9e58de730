import { param } from "@foresail/core";
import { holidayParams } from "../silverkite/holidays.js";
import { regressorParams } from "../silverkite/regressors.js";

export const causeParams = {
  /** Columns that explain the target: numbers or categories. Their future values must be known. */
  regressorCols: regressorParams.regressorCols,
  /** The holidays' dates, from `loadCalendar` in `@foresail/holidays`. Without it there are none. */
  holidayCalendar: holidayParams.holidayCalendar,
  /** The countries whose holidays count. `auto` means all those of the calendar. */
  holidayLookupCountries: holidayParams.holidayLookupCountries,
  /** Whether to look for a yearly curve in weekly or finer rows. That takes a year and a half. */
  yearly: param.boolean().default(true).tune([true, false]),
};
