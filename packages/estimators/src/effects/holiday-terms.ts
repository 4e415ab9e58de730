import type { Frame } from "@foresail/core";
import { DAY, dayNumber, isoWeekday, parseTime } from "@foresail/core/internal";
import { mark, type RowDays, rowDays } from "@foresail/features/internal";
import { datesByName, type Holiday } from "../holiday-calendar.js";
import { byTimeOfDay, dayWavesOf, type Term } from "./term.js";

/** The days around a holiday that have an effect of their own. */
const NEARBY_DAYS = [-1, 1];
const SHARED_PENALTY = 1;
const OWN_PENALTY = 5;
const NEARBY_PENALTY = 10;
const DAY_HARMONICS = 4;
const SATURDAY = 6;

/** The days of each holiday, counted from 1970 and in order. */
export type HolidayDays = readonly Int32Array[];

export function holidayDaysOf(holidays: readonly Holiday[]): HolidayDays {
  return Array.from(datesByName(holidays).values(), (dates) =>
    Int32Array.from(dates, (date) => dayNumber(parseTime(date, null))).sort(),
  );
}

/** What all holidays share, which a rare one can borrow, and then what sets each apart. */
export function holidayTerms(rows: Frame, holidays: HolidayDays): Term[] {
  const span = rowDays(rows);
  const offsets = rows.frequency.shortestStep > DAY ? [] : NEARBY_DAYS;
  const termsOf = (days: Int32Array, penalty: number): Term[] => [
    { values: indicator(span, days, 0), penalty },
    ...offsets.map((offset) => ({
      values: indicator(span, days, offset),
      penalty: NEARBY_PENALTY,
    })),
  ];
  const all = Int32Array.from(holidays.flatMap((days) => [...days])).sort();
  // A holiday changes a working day far more than it does a weekend.
  const working = all.filter((day) => isoWeekday(day) < SATURDAY);
  const onWorkingDay = { values: indicator(span, working, 0), penalty: SHARED_PENALTY };
  const terms = [
    ...termsOf(all, SHARED_PENALTY),
    onWorkingDay,
    ...byTimeOfDay(onWorkingDay, dayWavesOf(rows, DAY_HARMONICS)),
    ...holidays.flatMap((days) => termsOf(days, OWN_PENALTY)),
  ];
  return terms.map((term) => ({ ...term, mayBeLarge: true }));
}

function indicator(span: RowDays, days: Int32Array, offset: number): Float64Array {
  const codes = new Int32Array(days.length).fill(1);
  return new Float64Array(mark(span, { days, codes }, offset));
}
