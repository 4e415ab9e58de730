import { ForesailError, type Frame } from "@foresail/core";
import { DAY, dayNumber, quote } from "@foresail/core/internal";
import { mean } from "simple-statistics";

/** How a day is compared with ordinary ones. */
interface Baseline {
  readonly baselineOffsets: readonly number[];
  readonly useRelativeScore: boolean;
  /** The days that a baseline steps over. */
  readonly holidays: ReadonlySet<number>;
}

/** The series' value on each day that has one. */
export type DailyValues = ReadonlyMap<number, number>;

/** The same weekday, a week before and a week after. */
export const WEEK_EITHER_SIDE = [-7, 7];

const MOST_MOVES = 3;

/**
 * The mean of each day. Means rank whole days as sums do, and a missing hour does not look like a
 * dip. A day that the series starts or ends within is left out, as it has only part of the cycle.
 */
export function dailyValues(history: Frame): DailyValues {
  const { alias, shortestStep } = history.frequency;
  if (shortestStep > DAY) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `autoHoliday needs daily or finer data, but the frequency is ${quote(alias)}. ` +
        "Turn it off, and name the holidays in holidaysToModelSeparately.",
    );
  }
  const times = history.wallTime();
  const byDay = new Map<number, number[]>();
  history.targetValues().forEach((value, row) => {
    if (Number.isNaN(value)) return;
    const day = dayNumber(times[row]);
    const values = byDay.get(day) ?? [];
    values.push(value);
    byDay.set(day, values);
  });
  byDay.delete(dayNumber(times[0] - shortestStep));
  byDay.delete(dayNumber(times[times.length - 1] + shortestStep));
  return new Map([...byDay].map(([day, values]) => [day, mean(values)]));
}

/** How far each of the days lies above its baseline. Days that cannot be compared are skipped. */
export function scoresOf(days: readonly number[], daily: DailyValues, rule: Baseline): number[] {
  return days.map((day) => scoreOf(day, daily, rule)).filter(Number.isFinite);
}

function scoreOf(day: number, daily: DailyValues, rule: Baseline): number {
  const value = daily.get(day);
  const ordinary = rule.baselineOffsets.flatMap(
    (offset) => daily.get(baselineDay(day, offset, rule.holidays)) ?? [],
  );
  if (value === undefined || ordinary.length === 0) return Number.NaN;
  const baseline = mean(ordinary);
  return rule.useRelativeScore ? (value - baseline) / baseline : value - baseline;
}

function baselineDay(day: number, offset: number, holidays: ReadonlySet<number>): number {
  let other = day + offset;
  for (let moves = 0; moves < MOST_MOVES && holidays.has(other); moves++) other += offset;
  return other;
}
