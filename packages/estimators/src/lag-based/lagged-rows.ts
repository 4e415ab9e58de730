import { ForesailError, type Frame } from "@foresail/core";
import {
  DAY,
  dateOfDay,
  dayNumber,
  dayOfDate,
  daysInMonth,
  fromWallTime,
  HOUR,
  MINUTE,
  timeOfDay,
  toWallTime,
} from "@foresail/core/internal";

/** The length of each unit; for a month and a year, the longest. */
const LENGTH_OF = {
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: 31 * DAY,
  year: 366 * DAY,
};

type LagUnit = keyof typeof LENGTH_OF;

export function checkUnit(unit: LagUnit, { frequency }: Frame): void {
  if (LENGTH_OF[unit] >= frequency.shortestStep) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The lagUnit "${unit}" is shorter than a step of the frequency ${frequency}. Use a longer one.`,
  );
}

/**
 * The earlier row nearest to `count` units before `row`, or −1 if that is before the first. Taking
 * the nearest keeps month ends with month ends, and serves weekly rows with yearly lags.
 */
export function laggedRow(rows: Frame, row: number, count: number, unit: LagUnit): number {
  const { time, frequency } = rows;
  const wanted = timeBefore(rows, time[row], count, unit);
  if (row === 0 || wanted < time[0] - frequency.shortestStep / 2) return -1;
  let [low, high] = [0, row - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wanted - time[middle] <= time[middle + 1] - wanted) high = middle;
    else low = middle + 1;
  }
  return low;
}

function timeBefore({ timeZone }: Frame, time: number, count: number, unit: LagUnit): number {
  if (unit === "minute" || unit === "hour") return time - count * LENGTH_OF[unit];
  const wallTime = toWallTime(time, timeZone);
  if (unit === "day" || unit === "week") {
    return fromWallTime(wallTime - count * LENGTH_OF[unit], timeZone);
  }
  const { year, month, day } = dateOfDay(dayNumber(wallTime));
  const earlier = month - count * (unit === "year" ? 12 : 1);
  const date = dayOfDate(year, earlier, Math.min(day, daysInMonth(year, earlier)));
  return fromWallTime(date * DAY + timeOfDay(wallTime), timeZone);
}
