import { type Declaration, type Frame, Transformer } from "@foresail/core";
import { HOUR, MINUTE } from "@foresail/core/internal";
import { continuousYears } from "../calendar/continuous-time.js";

interface Hinge {
  /** The wall-clock time that was asked for, which names the column. */
  readonly date: number;
  /** The continuous year of the training row at which the slope changes. */
  readonly knot: number;
}

/** Columns that are zero up to a changepoint and then grow by one a year, to bend a trend. */
export abstract class HingeBlock<D extends Declaration> extends Transformer<D, readonly Hinge[]> {
  /** The changepoints of the last fit, in order, as ISO times on the series' own clock. */
  get dates(): string[] {
    return this.learned.map(({ date }) => new Date(date).toISOString().replace(/(\.000)?Z$/, ""));
  }

  /** The columns of the last fit, named like `changepoint0_2024_01_31_00`. */
  get columnNames(): string[] {
    const needs = (unit: number): boolean => this.learned.some(({ date }) => date % unit !== 0);
    const parts = 4 + Number(needs(HOUR)) + Number(needs(MINUTE));
    return this.dates.map(
      (date, index) => `changepoint${index}_${date.split(/\D/).slice(0, parts).join("_")}`,
    );
  }

  /** The wall-clock times at which the trend should bend, in any order. */
  protected abstract place(frame: Frame): readonly number[];

  /** Each date moves to the first row at or after it. Dates on one row merge, later ones vanish. */
  protected override learn(frame: Frame): readonly Hinge[] {
    const wallTimes = frame.wallTime();
    const dateOfRow = new Map<number, number>();
    for (const date of this.place(frame).toSorted((a, b) => a - b)) {
      const row = wallTimes.findIndex((time) => time >= date);
      if (row >= 0 && !dateOfRow.has(row)) dateOfRow.set(row, date);
    }
    return [...dateOfRow].map(([row, date]) => ({
      date,
      knot: continuousYears(wallTimes.subarray(row, row + 1))[0],
    }));
  }

  protected apply(frame: Frame, hinges: readonly Hinge[]): Frame {
    const years = continuousYears(frame.wallTime());
    return frame.withOnly(
      this.columnNames.map((name, index) => [name, hinge(years, hinges[index].knot)] as const),
    );
  }
}

export function hinge(values: Float64Array, knot: number): Float64Array {
  return values.map((value) => Math.max(0, value - knot));
}

/** `count` evenly spread positions inside `length` rows. */
export function spreadEvenly(count: number, length: number): number[] {
  // Dividing first rounds as Greykite does.
  return Array.from({ length: count }, (_, j) => Math.floor((j + 1) * (length / (count + 1))));
}
