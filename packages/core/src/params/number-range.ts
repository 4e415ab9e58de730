import { ForesailError } from "../errors.js";
import { checkOptionNames } from "../option-names.js";
import { quote } from "../wording.js";

/** The most that `toFixed` takes. */
const MOST_DECIMALS = 100;

interface RangeOptions {
  /** Whether values are spread evenly in their logarithm. */
  readonly log?: boolean;
  /** The distance between values. If it does not divide the range, they stop short of `high`. */
  readonly step?: number;
}

/** A range of numbers to search. Both ends are included. */
export class NumberRange {
  readonly low: number;
  /** The highest value, which is below the end that was given if the steps do not land on that. */
  readonly high: number;
  /** Whether values are spread evenly in their logarithm. */
  readonly log: boolean;
  /** Whether only whole numbers count. */
  readonly integer: boolean;
  /** The distance between values, or null if the range is continuous. */
  readonly step: number | null;

  constructor(low: number, high: number, options: RangeOptions & { readonly integer?: boolean }) {
    this.low = low;
    this.high = high;
    this.log = options.log ?? false;
    this.integer = options.integer ?? false;
    const usualStep = this.integer ? 1 : null;
    this.step = options.step ?? usualStep;
    checkEnds(this);
    if (this.step === null || this.step === usualStep) return;
    checkStep(this, this.step);
    this.high = lastValue(this, this.step);
  }

  /** The number of values: Infinity if the range is continuous. */
  get size(): number {
    if (this.low === this.high) return 1;
    return this.step === null ? Infinity : Math.round((this.high - this.low) / this.step) + 1;
  }

  /** The value at this place, counted from 0, in a range of finite size. */
  at(index: number): number {
    const { size } = this;
    if (size === Infinity || !Number.isInteger(index) || index < 0 || index >= size) {
      const remedy = size === Infinity ? "the range a step" : `a whole number below ${size}`;
      const reason = `The range has no value number ${quote(index)}. Give ${remedy}.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    if (this.step === null || index === size - 1) return this.high;
    return afterSteps(this.low, this.step, index);
  }
}

/** Real numbers from `low` to `high`, for a randomized search or a tuning range. */
export function floatRange(low: number, high: number, options: RangeOptions = {}): NumberRange {
  checkOptionNames("floatRange", options, ["log", "step"]);
  return new NumberRange(low, high, options);
}

/** Whole numbers from `low` to `high`, for a randomized search or a tuning range. */
export function intRange(low: number, high: number, options: RangeOptions = {}): NumberRange {
  checkOptionNames("intRange", options, ["log", "step"]);
  return new NumberRange(low, high, { ...options, integer: true });
}

/** The values worth trying for a parameter: a list of them, or a range. */
export type Tuning<Input = unknown> = readonly Input[] | NumberRange;

function checkEnds({ low, high, log, integer }: NumberRange): void {
  const isEnd = integer ? Number.isInteger : Number.isFinite;
  if (isEnd(low) && isEnd(high) && low <= high && (!log || low > 0)) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${low} to ${high} is not a range. Give the lower end first; the ends must be ` +
      `${integer ? "whole" : "finite"} numbers${log ? " above 0" : ""}.`,
  );
}

function checkStep(range: NumberRange, step: number): void {
  const refusal = (reason: string): ForesailError =>
    new ForesailError("INVALID_PARAMETER", `The step from ${range.low} to ${range.high} ${reason}`);
  const isStep = range.integer ? Number.isInteger : Number.isFinite;
  if (!isStep(step) || step <= 0) {
    const kind = range.integer ? "whole" : "finite";
    throw refusal(`must be a ${kind} number above 0, but got ${quote(step)}.`);
  }
  if (range.log) throw refusal("cannot be set together with log. Leave out one of the two.");
  if (step <= 2 * roundingError(range)) {
    throw refusal(`is too small to tell the values apart. Give more than ${step}, or no step.`);
  }
}

function lastValue(range: NumberRange, step: number): number {
  const { low, high } = range;
  const count = Math.round((high - low) / step);
  const nearest = afterSteps(low, step, count);
  if (!range.integer && Math.abs(nearest - high) <= roundingError(range)) return high;
  return nearest <= high ? nearest : afterSteps(low, step, count - 1);
}

function roundingError({ low, high }: NumberRange): number {
  return 4 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
}

/** Has no more decimals than `low` and `step`, so that three steps of 0.1 make 0.3. */
function afterSteps(low: number, step: number, count: number): number {
  const value = low + count * step;
  const decimals = Math.max(decimalsOf(low), decimalsOf(step));
  // Adding 0 turns -0 into 0.
  return decimals > MOST_DECIMALS ? value : Number(value.toFixed(decimals)) + 0;
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  const [, fraction = ""] = digits.split(".");
  return Math.max(fraction.length - Number(exponent), 0);
}
