import { ForesailError, intRange, type ParamValues, param } from "@foresail/core";
import { dayNumber, parseTime } from "@foresail/core/internal";
import { mark } from "@foresail/features/internal";
import { calendarParams, lookUpHolidays } from "../holiday-calendar.js";
import { type HolidayRow, holidayTable } from "./holiday-table.js";
import { modeParam, type TermBase, usualPriorScaleParam } from "./priors.js";
import type { Rows } from "./rows.js";
import type { Column } from "./solver/columns.js";
import type { Mode } from "./solver/fit-model.js";

const windowLength = param.integer({ min: 0, max: 366 }).default(0).tune(intRange(0, 4));

export const holidayParams = {
  /** Events of your own: `holiday`, `ds` and optionally `lowerWindow`, `upperWindow`, `priorScale`. */
  holidays: holidayTable.orNull(),
  /** The holidays' dates, from `loadCalendar` in `@foresail/holidays`. */
  holidayCalendar: calendarParams.holidayCalendar,
  /** The countries whose holidays count. `auto` means all those of the calendar. */
  holidayLookupCountries: calendarParams.holidayLookupCountries,
  /** The days before each holiday of the calendar that have an effect too. */
  holidayPreNumDays: windowLength,
  /** The days after each holiday of the calendar that have an effect too. */
  holidayPostNumDays: windowLength,
  /** The calendar's holidays count from the year before this one. By default, all do. */
  holidayStartYear: param.integer().orNull().alsoCalled("startYear"),
  /** The calendar's holidays count up to the year after this one. By default, all do. */
  holidayEndYear: param.integer().orNull().alsoCalled("endYear"),
  /** The smaller, the more the effects of holidays and regressors are damped. */
  holidaysPriorScale: usualPriorScaleParam,
  /** By default, `seasonalityMode`. */
  holidaysMode: modeParam.orNull(),
};

type Settings = ParamValues<typeof holidayParams>;

export interface Holiday extends TermBase {
  readonly kind: "holiday";
  /** For each day of its window that occurs in training, the days of all years that it falls on. */
  readonly windowDays: readonly WindowDay[];
}

interface WindowDay {
  /** Counted from the holiday itself. */
  readonly offset: number;
  /** In days since 1970, in order. */
  readonly days: Int32Array;
}

export function checkHolidayYears({
  holidayStartYear: start,
  holidayEndYear: end,
}: Settings): void {
  if (start === null || end === null || start <= end) return;
  const reason = `holidayStartYear, ${start}, is after holidayEndYear, ${end}. Swap the two.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** The holidays that occur in training. Any other would get the coefficient 0. */
export function learnHolidays(settings: Settings, mode: Mode, training: Rows): Holiday[] {
  const byName = new Map<string, HolidayRow[]>();
  for (const row of [...(settings.holidays ?? []), ...calendarRows(settings)]) {
    const earlier = byName.get(row.holiday);
    if (earlier) earlier.push(row);
    else byName.set(row.holiday, [row]);
  }
  const holidays = Array.from(byName, ([name, dates]): Holiday => {
    const stated = dates.find(({ priorScale }) => priorScale !== null)?.priorScale;
    return {
      kind: "holiday",
      name,
      mode: settings.holidaysMode ?? mode,
      priorScale: stated ?? settings.holidaysPriorScale,
      windowDays: windowDaysOf(dates).filter((day) => rowsOn(day, training).length > 0),
    };
  });
  return holidays.filter(({ windowDays }) => windowDays.length > 0);
}

export function holidayColumns({ windowDays }: Holiday, rows: Rows): Column[] {
  return windowDays.map((day) => {
    const marked = rowsOn(day, rows);
    return { rows: marked, values: new Float64Array(marked.length).fill(1) };
  });
}

function calendarRows(settings: Settings): HolidayRow[] {
  const { holidayStartYear, holidayEndYear } = settings;
  const isWanted = (year: number): boolean =>
    year >= (holidayStartYear ?? year) - 1 && year <= (holidayEndYear ?? year) + 1;
  return lookUpHolidays(settings)
    .filter(({ date }) => isWanted(Number.parseInt(date, 10)))
    .map(({ name, date }) => ({
      holiday: name,
      ds: date,
      lowerWindow: -settings.holidayPreNumDays,
      upperWindow: settings.holidayPostNumDays,
      priorScale: null,
    }));
}

function windowDaysOf(dates: readonly HolidayRow[]): WindowDay[] {
  const byOffset = new Map<number, Set<number>>();
  for (const { ds, lowerWindow, upperWindow } of dates) {
    const day = dayNumber(parseTime(ds, null));
    // Adding 0 turns the −0 of an empty window into 0.
    for (let offset = lowerWindow + 0; offset <= upperWindow; offset++) {
      byOffset.set(offset, (byOffset.get(offset) ?? new Set<number>()).add(day + offset));
    }
  }
  return [...byOffset]
    .sort(([a], [b]) => a - b)
    .map(([offset, days]) => ({ offset, days: Int32Array.from(days).sort() }));
}

/** The rows whose periods hold any of the days. */
function rowsOn({ days }: WindowDay, rows: Rows): Int32Array {
  const marks = mark(rows.days, { days, codes: new Int32Array(days.length).fill(1) }, 0);
  const marked: number[] = [];
  for (let row = marks.indexOf(1); row >= 0; row = marks.indexOf(1, row + 1)) marked.push(row);
  return Int32Array.from(marked);
}
