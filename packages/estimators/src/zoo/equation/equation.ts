import type { Part } from "@foresail/features/internal";

/** A part, less its centre and over its spread. Outside a product those are 0 and 1. */
export interface Factor {
  readonly part: Part;
  readonly center: number;
  readonly spread: number;
}

/** A coefficient times one factor, or a product of them. */
export interface Term {
  readonly factors: readonly Factor[];
  readonly coefficient: number;
  /** How much of `variance` it explained when it was added, judged on the weighted rows. */
  readonly gain: number;
}

/** One model's formula. It is plain data, and is saved as it is. */
export interface Equation {
  readonly intercept: number;
  /** In the order in which they were chosen. */
  readonly terms: readonly Term[];
  /** The fit to the first term alone, the first two, and so on: its intercept, then its coefficients. */
  readonly stages: readonly Float64Array[];
  /** The mean squared error before the first term. */
  readonly variance: number;
  /** The root mean square of the errors on rows that were left out. */
  readonly error: number;
  /** What `halfWidth` needs. */
  readonly errorQuantiles: Float64Array;
  readonly rowCount: number;
}
