import type { Frame } from "@foresail/core";
import { HOUR, MINUTE, parseTime, toWallTime } from "@foresail/core/internal";

/** The wall-clock times of some dates, on a series' own clock. */
export function onClockOf({ timeZone }: Frame, dates: readonly string[]): number[] {
  return dates.map((date) => toWallTime(parseTime(date, timeZone), timeZone));
}

export function isoText(wallTime: number): string {
  return new Date(wallTime).toISOString().replace(/(\.000)?Z$/, "");
}

/** Dates as they end column names: `2024_01_31_00`, with minutes and seconds if any needs them. */
export function dateLabels(wallTimes: readonly number[]): string[] {
  const needs = (unit: number): boolean => wallTimes.some((time) => time % unit !== 0);
  const parts = 4 + Number(needs(HOUR)) + Number(needs(MINUTE));
  return wallTimes.map((time) => isoText(time).split(/\D/).slice(0, parts).join("_"));
}

/**
 * The first row at or after each date, in time order, with the date. Of the dates on one row the
 * earliest stays, and those after the last row vanish.
 */
export function datesByRow(wallTimes: Float64Array, dates: readonly number[]): Map<number, number> {
  const dateOfRow = new Map<number, number>();
  for (const date of dates.toSorted((a, b) => a - b)) {
    const row = wallTimes.findIndex((time) => time >= date);
    if (row >= 0 && !dateOfRow.has(row)) dateOfRow.set(row, date);
  }
  return dateOfRow;
}
