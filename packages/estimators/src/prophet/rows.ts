import { type Frame, isNumeric } from "@foresail/core";
import { isMissingAt } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { type RowDays, rowDays } from "@foresail/features/internal";
import { booleansAsNumbers } from "../boolean-numbers.js";
import { missingInput } from "../missing-input.js";

/** Some rows of a frame. A fit takes those with a target, which need not be evenly spaced. */
export class Rows {
  readonly time: Float64Array;
  readonly wallTime: Float64Array;
  readonly #frame: Frame;
  /** Null for all of them. */
  readonly #picked: Int32Array | null;
  #days: RowDays | undefined;

  private constructor(frame: Frame, picked: Int32Array | null) {
    this.#frame = frame;
    this.#picked = picked;
    this.time = this.#pick(frame.time);
    this.wallTime = this.#pick(frame.wallTime());
  }

  static all(frame: Frame): Rows {
    return new Rows(frame, null);
  }

  static withTarget(frame: Frame): Rows {
    const y = frame.targetValues();
    if (!y.includes(NaN)) return Rows.all(frame);
    const known = Int32Array.from(y.keys()).filter((row) => !Number.isNaN(y[row]));
    return new Rows(frame, known);
  }

  get length(): number {
    return this.time.length;
  }

  /** The first and the last day that each row stands for. */
  get days(): RowDays {
    if (!this.#days) {
      const { first, last } = rowDays(this.#frame);
      this.#days = { first: this.#pick(first), last: this.#pick(last) };
    }
    return this.#days;
  }

  targetValues(): Float64Array {
    return this.#pick(this.#frame.targetValues());
  }

  /** A column of numbers, or of true and false as 1 and 0. */
  numbers(name: string): Float64Array {
    const column = booleansAsNumbers(this.#frame.column(name));
    // Asking for the numbers of categories raises the usual error.
    return this.#pick(isNumeric(column) ? column : this.#frame.numbers(name));
  }

  /** A fitted encoder for a column of categories, or null for one that `numbers` can read. */
  encoderFor(name: string): OneHot | null {
    if (isNumeric(booleansAsNumbers(this.#frame.column(name)))) return null;
    return new OneHot().fit(this.#frame.select([name]));
  }

  /** The same rows, holding the dummies of a column. */
  encoded(name: string, encoder: OneHot): Rows {
    return new Rows(encoder.transform(this.#frame.select([name])), this.#picked);
  }

  timestamp(row: number): string {
    return this.#frame.timestamp(this.#inFrame(row));
  }

  /** Throws unless the columns have a value on every row. */
  requireValues(names: readonly string[], remedy: string): void {
    for (const name of names) {
      const column = this.#frame.column(name);
      const row = this.time.findIndex((_, each) => isMissingAt(column, this.#inFrame(each)));
      if (row >= 0) throw missingInput(name, this.timestamp(row), remedy);
    }
  }

  #inFrame(row: number): number {
    return this.#picked?.[row] ?? row;
  }

  #pick(values: Float64Array): Float64Array {
    return this.#picked ? Float64Array.from(this.#picked, (row) => values[row]) : values;
  }
}
