// The likelihood takes a pass forwards through the series, and its derivatives one backwards.
// Passes write their sums in place as they go. V8 compiles a long loop during its first call, and
// would then fall back to the interpreter, call after call, at any statement after the loop.

import type { Trace } from "./filter.js";
import type { Model, Smoothing, State } from "./model.js";

/** A running product is moved into a sum of logarithms before it can leave the range of a double. */
export const LARGEST_PRODUCT = 1e100;

/**
 * The derivative of the cost by each smoothing parameter and initial state. As a plain object it
 * would share its layout with `Fixed`, whose fields may be undefined, and each write would allocate.
 */
export class Derivatives implements Smoothing, State {
  alpha = NaN;
  beta = NaN;
  gamma = NaN;
  phi = NaN;
  level = NaN;
  slope = NaN;
  readonly seasonal: Float64Array;

  constructor(season: number) {
    this.seasonal = new Float64Array(season);
  }
}

/** What the passes over one series read and write. The sums must be 0 when a pass begins. */
export interface Workspace {
  readonly y: Float64Array;
  /** Whether errors are divided by their forecasts. */
  readonly isRelative: boolean;
  readonly trace: Trace;
  /** The sum of the squared errors. */
  squares: number;
  /** The sum of the logarithms of what the errors were divided by. */
  logScale: number;
  readonly by: Derivatives;
}

export interface Passes {
  /** Writes `squares`, `logScale`, the forecasts, and what else of the trace `backward` needs. */
  forward(work: Workspace, model: Model): void;
  /** Writes `by`, by running the filter's steps backwards through the chain rule. */
  backward(work: Workspace, model: Model, variance: number): void;
}
