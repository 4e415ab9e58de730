import type { Data } from "../frame/frame.js";
import { list } from "../params/collection-params.js";
import type { Param } from "../params/param.js";
import { integer, number } from "../params/scalar-params.js";
import type { TimeInput } from "../time/timestamp.js";
import type { BreakdownOptions } from "./breakdown.js";

/** What to give beside the predicted values. */
export interface OutputOptions {
  /** The share of outcomes that the bounds should hold. Null turns them off. */
  readonly coverage?: number | null;
  /** The levels of the quantiles to give, such as `[0.1, 0.5, 0.9]`, in any order. */
  readonly quantiles?: readonly number[] | null;
  /** Whether, and how, to break the values down into trend, seasonality and so on. */
  readonly components?: boolean | BreakdownOptions;
}

export interface PredictOptions extends OutputOptions {
  /** How many steps to forecast. By default: to the end of `future`, or the forecaster's own. */
  readonly horizon?: number;
  /** Rows after the origin with the values of the regressors. Their target is ignored. */
  readonly future?: Data;
  /** Newer rows to forecast from, without refitting. They replace the rows that they overlap. */
  readonly history?: Data;
  /** The last time whose target may be used. By default, that of the last known value. */
  readonly origin?: TimeInput;
  /**
   * Whether a pipeline's imputers may fill a regressor past its last future value. By default they
   * may not, and a model that needs the value says so.
   */
  readonly imputeFuture?: boolean;
}

export const horizonParam: Param<number> = integer({ min: 1 });
export const coverageParam: Param<number> = number({ above: 0, below: 1 });

/** Each pair costs a prediction, and each one a column. */
const MOST_QUANTILES = 200;

const levelParam = number({ above: 0, below: 1 }).check(
  "be further from 0 and 1",
  (level) => coverageAt(level) < 1,
);

export const quantilesParam: Param<readonly number[] | null, readonly number[] | null, true> = list(
  levelParam,
)
  .check(
    `hold 1 to ${MOST_QUANTILES} levels`,
    ({ length }) => length > 0 && length <= MOST_QUANTILES,
  )
  .check("hold each level once", (levels) => new Set(levels).size === levels.length)
  .orNull();

/** The coverage of the central interval that ends at a quantile. */
export function coverageAt(level: number): number {
  // Rounded so that 0.3 and 0.7 both give the 0.4 that a user would write.
  return Number(Math.abs(2 * level - 1).toFixed(15));
}

export const OUTPUT_OPTIONS = ["coverage", "quantiles", "components"] as const;
export const PREDICT_OPTIONS = [
  "horizon",
  ...OUTPUT_OPTIONS,
  "future",
  "history",
  "origin",
  "imputeFuture",
] as const;
