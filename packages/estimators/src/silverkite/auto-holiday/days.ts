import { DAY, dayNumber, parseTime } from "@foresail/core/internal";

/** Dates with a label for each, as an Events block takes them. */
export interface LabelledDates {
  readonly dates: readonly string[];
  readonly labels: readonly string[];
}

export function dayOf(date: string): number {
  return dayNumber(parseTime(date, null));
}

/** An event on these days, all under one label. */
export function eventOn(days: readonly number[], label: string): LabelledDates {
  const dates = [...new Set(days)].map((day) => new Date(day * DAY).toISOString().slice(0, 10));
  return { dates, labels: dates.map(() => label) };
}

/** The offsets from `before` days before a date to `after` days after it. */
export function offsetsAround(before: number, after: number): number[] {
  return Array.from({ length: before + 1 + after }, (_, index) => index - before);
}
