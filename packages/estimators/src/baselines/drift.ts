import {
  Forecaster,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type Prediction,
} from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { withNormalBounds } from "../normal-bounds.js";
import { type Expectations, errorSigma, expectations } from "./averaging.js";
import { LAST_VALUE } from "./naive.js";

const params = {};

interface DriftFit {
  /** The mean change from one row to the next. */
  readonly slope: number;
  /** The steps from the first value to the last, over which the slope was measured. */
  readonly span: number;
  /** The standard deviation of the changes. */
  readonly sigma: number;
}

/**
 * A random walk with drift: continues the line through the first and the last value. Intervals allow
 * for the error of its slope (Hyndman and Athanasopoulos, Forecasting: Principles and Practice, 5.5).
 */
export class Drift extends Forecaster<typeof params, DriftFit> {
  static readonly id = "Drift";
  static readonly params = params;

  protected override learn(history: Frame): DriftFit {
    const y = history.targetValues();
    const first = y.findIndex(Number.isFinite);
    const last = y.findLastIndex(Number.isFinite);
    if (first === last) {
      const finding = `Drift needs 2 rows with a value, but column ${quote(history.target)} has 1`;
      throw new ForesailError("NOT_ENOUGH_DATA", `${finding}. Give more, or use Naive.`);
    }
    const span = last - first;
    const slope = (y[last] - y[first]) / span;
    return { slope, span, sigma: errorSigma(tilted(y, -slope), LAST_VALUE, 1) };
  }

  protected forecast({ history, future, coverage }: ForecastRequest, fit: DriftFit): Prediction {
    const { values, variances } = walk(history, fit, future.length);
    const sigmaAt = (step: number): number => sigmaAfter(variances[history.length + step], fit);
    return withNormalBounds(values.subarray(history.length), sigmaAt, coverage);
  }

  protected override fittedValues(
    { history, coverage }: InSampleRequest,
    fit: DriftFit,
  ): Prediction {
    const { values, variances } = walk(history, fit, 0);
    return withNormalBounds(values, (row) => sigmaAfter(variances[row], fit), coverage);
  }
}

/** Without its slope the series is a plain random walk, whose variance counts the steps taken. */
function walk(history: Frame, { slope }: DriftFit, horizon: number): Expectations {
  const level = tilted(history.targetValues(), -slope);
  const { values, variances } = expectations(level, LAST_VALUE, horizon);
  return { values: tilted(values, slope), variances };
}

function tilted(values: Float64Array, slope: number): Float64Array {
  return values.map((value, row) => value + slope * row);
}

function sigmaAfter(steps: number, { sigma, span }: DriftFit): number {
  return sigma * Math.sqrt(steps * (1 + steps / span));
}
