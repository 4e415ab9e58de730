import {
  Forecaster,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type Prediction,
  param,
} from "@foresail/core";
import { averagesAhead, averagesInSample, fitAveraging } from "./averaging-model.js";

const params = {
  /** The rows in one cycle. By default a day, week or year, by the frequency, if there is one. */
  season: param.integer({ min: 1 }).orNull(),
};

interface SeasonalNaiveFit {
  readonly season: number;
  /** The root mean square of the changes from one cycle to the next. */
  readonly sigma: number;
}

/**
 * Repeats the last cycle: the baseline that any other model has to beat. Intervals widen with the
 * root of the cycles ahead (Hyndman and Athanasopoulos, Forecasting: Principles and Practice, 5.5).
 */
export class SeasonalNaive extends Forecaster<typeof params, SeasonalNaiveFit> {
  static readonly id = "SeasonalNaive";
  static readonly params = params;

  protected override learn(history: Frame): SeasonalNaiveFit {
    const { season, sigma } = fitAveraging(history, { season: this.params.season, window: 1 });
    return { season, sigma };
  }

  protected forecast(request: ForecastRequest, fit: SeasonalNaiveFit): Prediction {
    return averagesAhead(request, { ...fit, window: 1 });
  }

  protected override fittedValues(request: InSampleRequest, fit: SeasonalNaiveFit): Prediction {
    return averagesInSample(request, { ...fit, window: 1 });
  }
}
