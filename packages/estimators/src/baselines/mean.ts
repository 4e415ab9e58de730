import {
  Forecaster,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type Prediction,
} from "@foresail/core";
import { criticalValue } from "@foresail/regression/internal";

const params = {};

interface MeanFit {
  readonly mean: number;
  /** The sample standard deviation, or 0 for a single value. */
  readonly sigma: number;
  readonly count: number;
}

/** The mean of the training values, with the t interval for one more draw like them. */
export class Mean extends Forecaster<typeof params, MeanFit> {
  static readonly id = "Mean";
  static readonly params = params;

  protected override learn(history: Frame): MeanFit {
    // Welford's updates, which lose no digits to a large mean.
    let count = 0;
    let mean = 0;
    let squares = 0;
    for (const value of history.targetValues()) {
      if (Number.isNaN(value)) continue;
      const deviation = value - mean;
      mean += deviation / ++count;
      squares += deviation * (value - mean);
    }
    return { mean, sigma: Math.sqrt(squares / Math.max(1, count - 1)), count };
  }

  protected forecast({ future, coverage }: ForecastRequest, fit: MeanFit): Prediction {
    return flatPrediction(future.length, coverage, fit);
  }

  protected override fittedValues(
    { history, coverage }: InSampleRequest,
    fit: MeanFit,
  ): Prediction {
    return flatPrediction(history.length, coverage, fit);
  }
}

function flatPrediction(length: number, coverage: number | null, fit: MeanFit): Prediction {
  const { mean, sigma, count } = fit;
  const repeated = (value: number): Float64Array => new Float64Array(length).fill(value);
  if (coverage === null) return { values: repeated(mean) };
  const t = criticalValue(1 - coverage, Math.max(1, count - 1));
  const reach = t * sigma * Math.sqrt(1 + 1 / count);
  return { values: repeated(mean), lower: repeated(mean - reach), upper: repeated(mean + reach) };
}
