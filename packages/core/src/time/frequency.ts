import { ForesailError } from "../errors.js";
import { quote } from "../wording.js";
import { DAY, dayNumber, END_OF_TIME, START_OF_TIME, timeOfDay } from "./civil.js";
import { type FrequencyRule, formatAlias, parseAlias } from "./frequency-alias.js";
import { businessDays, everyDay, type Lattice, MONTH_END, monthly, weekly } from "./lattice.js";
import { fromWallTime, type TimeZone, toCalendarTime, toWallTime } from "./zone.js";

const SHORTEST_DAYS = { 1: 28, 3: 89, 12: 365 } as const;
const TYPICAL_DAYS = { 1: 31, 3: 92, 12: 365 } as const;

/**
 * The spacing of a series. Steps of less than a day are elapsed time, so a day with a clock change
 * has 23 or 25 hourly points. Longer steps follow the calendar and keep the time of day.
 */
export class Frequency {
  /** The pandas alias: `H`, `15min`, `D`, `B`, `W-MON`, `MS`, `M`, `QS`, `A` and so on. */
  readonly alias: string;
  readonly #rule: FrequencyRule;
  readonly #lattice: Lattice | null;

  constructor(alias: string) {
    const rule = parseFrequency(alias);
    this.alias = formatAlias(rule);
    this.#rule = rule;
    this.#lattice = latticeOf(rule);
    if (this.shortestStep >= END_OF_TIME - START_OF_TIME) {
      const reason = `One step of ${quote(alias)} is longer than the calendar. Use a smaller multiple.`;
      throw new ForesailError("INVALID_PARAMETER", reason, { option: "frequency" });
    }
  }

  /** The shortest that a step can be, in milliseconds, leaving clock changes aside. */
  get shortestStep(): number {
    return this.#stepLength(SHORTEST_DAYS);
  }

  /** The median length of a step, in milliseconds. */
  get typicalStep(): number {
    return this.#stepLength(TYPICAL_DAYS);
  }

  /** Whether a timestamp is the last day of its period, as for month ends, and not the first. */
  get marksPeriodEnd(): boolean {
    const rule = this.#rule;
    return rule.unit === "month" && [MONTH_END, "lastBusinessDay"].includes(rule.anchor);
  }

  /** The point that lies `steps` steps after the point `time`. */
  advance(time: number, steps: number, zone: TimeZone = null): number {
    const units = steps * this.#rule.count;
    if (!this.#lattice) return time + units;
    const wallTime = toCalendarTime(time, zone);
    const day = this.#lattice.dayAt(this.#lattice.indexOf(dayNumber(wallTime)) + units);
    return fromWallTime(day * DAY + timeOfDay(wallTime), zone);
  }

  /** The steps from the point `start` to `time`, or null if `time` is not on the same grid. */
  stepsBetween(start: number, time: number, zone: TimeZone = null): number | null {
    const steps = (this.#unitAt(time, zone) - this.#unitAt(start, zone)) / this.#rule.count;
    return Number.isInteger(steps) && this.advance(start, steps, zone) === time ? steps : null;
  }

  toString(): string {
    return this.alias;
  }

  #unitAt(time: number, zone: TimeZone): number {
    return this.#lattice ? this.#lattice.indexOf(dayNumber(toWallTime(time, zone))) : time;
  }

  #stepLength(daysIn: Readonly<Record<1 | 3 | 12, number>>): number {
    const rule = this.#rule;
    if (rule.unit === "millisecond") return rule.count;
    if (rule.unit === "month") return rule.count * daysIn[rule.months] * DAY;
    return rule.count * (rule.unit === "week" ? 7 : 1) * DAY;
  }
}

export function parseFrequency(alias: string): FrequencyRule {
  const rule = typeof alias === "string" ? parseAlias(alias) : null;
  if (rule) return rule;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${quote(alias)} is not a frequency. Use S, min, H, D, B, W-MON to W-SUN, MS, M, QS, Q, ` +
      "AS or A, with a multiple if need be, as in 15min.",
    { option: "frequency" },
  );
}

export function latticeOf(rule: FrequencyRule): Lattice | null {
  switch (rule.unit) {
    case "millisecond":
      return null;
    case "day":
      return everyDay();
    case "businessDay":
      return businessDays();
    case "week":
      return weekly(rule.weekday);
    case "month":
      return monthly(rule.anchor, rule.months, rule.phase);
  }
}
