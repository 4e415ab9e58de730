// How Pooled reaches into a RegressionForecaster. Not part of the public API.

import type { AnyRegressor } from "@foresail/regression";
import type { Design } from "./design.js";

export const TRAINING_ROWS: unique symbol = Symbol("training rows");
export const SHARED_FIT: unique symbol = Symbol("shared fit");

/** A regression that many series were fitted to together. */
export interface SharedFit {
  readonly design: Design;
  readonly regressor: AnyRegressor;
}
