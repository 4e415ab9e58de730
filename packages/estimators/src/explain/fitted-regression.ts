import type { AnyTransformer } from "@foresail/core";
import type { AnyRegressor } from "@foresail/regression";

/** The parts of a fitted model that explain it. */
export interface FittedRegression {
  /** The design's columns, in order. */
  readonly names: readonly string[];
  readonly features: AnyTransformer;
  readonly regressor: AnyRegressor;
  /** The columns that the features were given, so that a step which keeps one is seen to. */
  readonly inputNames?: readonly string[];
}
