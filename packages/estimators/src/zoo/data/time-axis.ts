import type { Frame, Frequency } from "@foresail/core";
import {
  DAY,
  dateOfDay,
  dayNumber,
  dayOfDate,
  daysInMonth,
  formatTime,
  fromWallTime,
  layoutOf,
  timeOfDay,
  toWallTime,
} from "@foresail/core/internal";
import type { Span } from "../settings/span.js";
import { UNIT_LENGTHS } from "./spans.js";

type TimeUnit = Exclude<Span["baseUnit"], "Sample">;

/** The grid of a frame, counted in rows from its first, and going on beyond both of its ends. */
export class TimeAxis {
  readonly frequency: Frequency;
  readonly timeZone: Frame["timeZone"];
  readonly #anchor: number;
  readonly #firstStep: number;

  constructor(frame: Frame) {
    const { frequency, timeZone, anchor } = layoutOf(frame);
    const { time } = frame;
    this.frequency = frequency;
    this.timeZone = timeZone;
    const steps = frequency.stepsBetween(anchor, time[0], timeZone);
    this.#anchor = steps === null ? time[0] : anchor;
    this.#firstStep = steps ?? 0;
  }

  timeAt(row: number): number {
    return this.frequency.advance(this.#anchor, this.#firstStep + row, this.timeZone);
  }

  timestamp(row: number): string {
    return formatTime(this.timeAt(row), this.timeZone, this.frequency.shortestStep >= DAY);
  }

  firstRowFrom(time: number): number {
    // The margin of two rows allows for a change of the clocks.
    const reach = Math.ceil(Math.abs(time - this.timeAt(0)) / this.frequency.shortestStep) + 2;
    let [low, high] = [-reach, reach];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.timeAt(middle) < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  lastRowUpTo(time: number): number {
    return this.firstRowFrom(time + 1) - 1;
  }

  /** The time that lies a span after a row, or before it if the span is negative. */
  timeAfter(row: number, { baseUnit, value }: Span): number {
    if (baseUnit === "Sample") return this.timeAt(row + value);
    return this.#add(this.timeAt(row), baseUnit, value);
  }

  /** The start of the unit that comes `count` units after the one that holds a row. */
  startOfUnit(row: number, unit: TimeUnit, count: number): number {
    const time = this.timeAt(row);
    const wallTime = toWallTime(time, this.timeZone);
    if (unit === "Day") return fromWallTime((dayNumber(wallTime) + count) * DAY, this.timeZone);
    if (unit !== "Month") {
      return time - (timeOfDay(wallTime) % UNIT_LENGTHS[unit]) + count * UNIT_LENGTHS[unit];
    }
    const { year, month } = dateOfDay(dayNumber(wallTime));
    return fromWallTime(dayOfDate(year, month + count, 1) * DAY, this.timeZone);
  }

  /** Days and months keep the time of day, and the last day of a month leads to another. */
  #add(time: number, unit: TimeUnit, count: number): number {
    if (unit !== "Day" && unit !== "Month") return time + count * UNIT_LENGTHS[unit];
    const wallTime = toWallTime(time, this.timeZone);
    if (unit === "Day") return fromWallTime(wallTime + count * DAY, this.timeZone);
    const from = dateOfDay(dayNumber(wallTime));
    const [year, month] = [from.year, from.month + count];
    const wanted = from.day === daysInMonth(from.year, from.month) ? Infinity : from.day;
    const day = dayOfDate(year, month, Math.min(wanted, daysInMonth(year, month)));
    return fromWallTime(day * DAY + timeOfDay(wallTime), this.timeZone);
  }
}

export function backwards(span: Span): Span {
  return { ...span, value: -span.value };
}
