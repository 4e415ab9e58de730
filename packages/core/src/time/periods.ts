import { DAY, dayNumber } from "./civil.js";
import { type Frequency, latticeOf, parseFrequency } from "./frequency.js";
import type { Lattice } from "./lattice.js";
import { fromWallTime, type TimeZone, toWallTime } from "./zone.js";

/**
 * Time cut into the periods of a frequency, on the clock of a zone. A period is dated by its start,
 * or by its last day if the frequency marks period ends.
 */
export class Periods {
  readonly frequency: Frequency;
  /** The date of period 0. */
  readonly anchor: number;
  readonly #zone: TimeZone;
  readonly #lattice: Lattice | null;
  readonly #count: number;

  constructor(frequency: Frequency, zone: TimeZone, anchor: number) {
    const rule = parseFrequency(frequency.alias);
    this.frequency = frequency;
    this.anchor = anchor;
    this.#zone = zone;
    this.#lattice = latticeOf(rule);
    this.#count = rule.count;
  }

  /** The periods that are counted from the day, the week or the month that holds `time`. */
  static from(time: number, frequency: Frequency, zone: TimeZone): Periods {
    const rule = parseFrequency(frequency.alias);
    const lattice = latticeOf(rule);
    let day = dayNumber(toWallTime(time, zone));
    if (lattice) {
      const unit = unitHolding(day, lattice, frequency);
      day = lattice.dayAt(frequency.marksPeriodEnd ? unit + rule.count - 1 : unit);
    }
    return new Periods(frequency, zone, fromWallTime(day * DAY, zone));
  }

  /** The number of the period that holds `time`. */
  indexOf(time: number): number {
    if (!this.#lattice) return Math.floor((time - this.anchor) / this.#count);
    const units = this.#unitAt(time, this.#lattice) - this.#unitAt(this.anchor, this.#lattice);
    return (this.frequency.marksPeriodEnd ? Math.ceil : Math.floor)(units / this.#count);
  }

  dateOf(index: number): number {
    return this.frequency.advance(this.anchor, index, this.#zone);
  }

  /** What the clock shows when a period starts. */
  wallStartOf(index: number): number {
    if (!this.frequency.marksPeriodEnd) return toWallTime(this.dateOf(index), this.#zone);
    return (dayNumber(toWallTime(this.dateOf(index - 1), this.#zone)) + 1) * DAY;
  }

  #unitAt(time: number, lattice: Lattice): number {
    return unitHolding(dayNumber(toWallTime(time, this.#zone)), lattice, this.frequency);
  }
}

/** The point that dates a day: the next one if points are ends, and else the latest one. */
function unitHolding(day: number, lattice: Lattice, frequency: Frequency): number {
  const unit = lattice.indexOf(day);
  if (frequency.marksPeriodEnd) return lattice.dayAt(unit) < day ? unit + 1 : unit;
  return lattice.dayAt(unit) > day ? unit - 1 : unit;
}
