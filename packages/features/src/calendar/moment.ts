import {
  dateOfDay,
  dayNumber,
  dayOfDate,
  HOUR,
  isoWeekday,
  timeOfDay,
} from "@foresail/core/internal";

const DAYS_IN_EVERY_MONTH = 28;

/** A wall-clock time, taken apart. */
export interface Moment {
  /** Days since 1970-01-01. */
  readonly day: number;
  readonly year: number;
  readonly month: number;
  readonly dayOfMonth: number;
  readonly dayOfYear: number;
  readonly yearLength: number;
  /** Monday is 1. */
  readonly weekday: number;
  /** Hours since midnight, with their fraction. */
  hours: number;
}

function startOfDay(day: number): Moment {
  const { year, month, day: dayOfMonth } = dateOfDay(day);
  const newYear = dayOfDate(year, 1, 1);
  return {
    day,
    year,
    month,
    dayOfMonth,
    dayOfYear: day - newYear + 1,
    yearLength: dayOfDate(year + 1, 1, 1) - newYear,
    weekday: isoWeekday(day),
    hours: 0,
  };
}

/** Within a month, counting on from the last day is far quicker than asking a Date. */
function startOfDayAfter(last: Moment | undefined, day: number): Moment {
  if (last?.day !== day - 1 || last.dayOfMonth >= DAYS_IN_EVERY_MONTH) return startOfDay(day);
  const { year, month, yearLength } = last;
  return {
    day,
    year,
    month,
    dayOfMonth: last.dayOfMonth + 1,
    dayOfYear: last.dayOfYear + 1,
    yearLength,
    weekday: (last.weekday % 7) + 1,
    hours: 0,
  };
}

/** Measures each wall-clock time. The moment is reused through a day, so `measure` must not keep it. */
export function mapMoments(
  wallTimes: Float64Array,
  measure: (moment: Moment) => number,
): Float64Array {
  let moment: Moment | undefined;
  const measures = new Float64Array(wallTimes.length);
  for (let row = 0; row < wallTimes.length; row++) {
    const day = dayNumber(wallTimes[row]);
    if (moment?.day !== day) moment = startOfDayAfter(moment, day);
    moment.hours = timeOfDay(wallTimes[row]) / HOUR;
    measures[row] = measure(moment);
  }
  return measures;
}
