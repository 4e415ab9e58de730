import { aggregates } from "../aggregates.js";
import { Frequency } from "../time/frequency.js";
import type { Periods } from "../time/periods.js";
import { type TimeZone, toWallTime } from "../time/zone.js";
import type { Margins, Sampling } from "./layout.js";
import { runStarts } from "./timed-rows.js";

/** Tells whether regular rows reach the edges of their periods. */
export class PeriodEdges {
  readonly #periods: Periods;
  readonly #zone: TimeZone;
  readonly #step: Frequency;
  readonly #usual: Margins;

  constructor(periods: Periods, zone: TimeZone, { frequency, margins }: Sampling) {
    this.#periods = periods;
    this.#zone = zone;
    this.#step = new Frequency(frequency);
    this.#usual = margins;
  }

  /** Whether rows that begin at `time` lack the start of its period. */
  startsLate(time: number): boolean {
    return this.#marginAt("start", time) > this.#usual.start;
  }

  /** Whether rows that stop at `time` lack the end of its period. */
  endsEarly(time: number): boolean {
    return this.#marginAt("end", time) > this.#usual.end;
  }

  /** The median margins of the periods between the first and the last. */
  usualMargins(time: Float64Array, indices: Float64Array): Margins {
    const starts = [...runStarts(indices)];
    if (starts.length < 3) return { start: 0, end: 0 };
    const median = aggregates.resolve("median");
    return {
      start: median(starts.slice(1, -1).map((row) => this.#marginAt("start", time[row]))),
      end: median(starts.slice(2).map((row) => this.#marginAt("end", time[row - 1]))),
    };
  }

  /** The time from a row to an edge of its period, or 0 if no other row would fit there. */
  #marginAt(edge: keyof Margins, time: number): number {
    const index = this.#periods.indexOf(time);
    const neighbour = this.#step.advance(time, edge === "start" ? -1 : 1, this.#zone);
    if (this.#periods.indexOf(neighbour) !== index) return 0;
    const boundary = this.#periods.wallStartOf(edge === "start" ? index : index + 1);
    // On the clock, the edge of a repeated hour can seem to be no time away.
    return Math.max(1, Math.abs(toWallTime(time, this.#zone) - boundary));
  }
}
