import { ForesailError } from "../errors.js";

/** A range of numbers to search. Both ends are included. */
export class NumberRange {
  readonly low: number;
  readonly high: number;
  /** Whether values are spread evenly in their logarithm. */
  readonly log: boolean;
  /** Whether only whole numbers count. */
  readonly integer: boolean;

  constructor(low: number, high: number, options: { log?: boolean; integer?: boolean }) {
    this.low = low;
    this.high = high;
    this.log = options.log ?? false;
    this.integer = options.integer ?? false;
    const isEnd = this.integer ? Number.isInteger : Number.isFinite;
    if (!isEnd(low) || !isEnd(high) || low > high || (this.log && low <= 0)) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        `${low} to ${high} is not a range. Give the lower end first; the ends must be ` +
          `${this.integer ? "whole" : "finite"} numbers${this.log ? " above 0" : ""}.`,
      );
    }
  }
}

/** Real numbers from `low` to `high`, for a randomized search or a tuning range. */
export function floatRange(
  low: number,
  high: number,
  options: { log?: boolean } = {},
): NumberRange {
  return new NumberRange(low, high, { log: options.log });
}

/** Whole numbers from `low` to `high`, for a randomized search or a tuning range. */
export function intRange(low: number, high: number, options: { log?: boolean } = {}): NumberRange {
  return new NumberRange(low, high, { log: options.log, integer: true });
}

/** The values worth trying for a parameter: a list of them, or a range. */
export type Tuning<Input = unknown> = readonly Input[] | NumberRange;
