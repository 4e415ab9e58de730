import {
  dateOfDay,
  dayNumber,
  dayOfDate,
  HOUR,
  isoWeekday,
  timeOfDay,
} from "@foresail/core/internal";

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

/** Measures each wall-clock time. The moment is reused through a day, so `measure` must not keep it. */
export function mapMoments(
  wallTimes: Float64Array,
  measure: (moment: Moment) => number,
): Float64Array {
  let moment: Moment | undefined;
  return wallTimes.map((wallTime) => {
    const day = dayNumber(wallTime);
    if (moment?.day !== day) moment = startOfDay(day);
    moment.hours = timeOfDay(wallTime) / HOUR;
    return measure(moment);
  });
}
