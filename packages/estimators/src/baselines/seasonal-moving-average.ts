import {
  Forecaster,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  intRange,
  type Prediction,
  param,
} from "@foresail/core";
import {
  type AveragingModel,
  averagesAhead,
  averagesInSample,
  fitAveraging,
} from "./averaging-model.js";

const params = {
  /** The rows in one cycle. By default a day, week or year, by the frequency, if there is one. */
  season: param.integer({ min: 1 }).orNull(),
  /** The cycles to average. By default 5, or all if there are fewer. */
  window: param.integer({ min: 1 }).orNull().tune(intRange(2, 8)),
};

/** The mean of the last values at the same phase. Each forecast counts as a value for later ones. */
export class SeasonalMovingAverage extends Forecaster<typeof params, AveragingModel> {
  static readonly id = "SeasonalMovingAverage";
  static readonly params = params;

  protected override learn(history: Frame): AveragingModel {
    return fitAveraging(history, this.params);
  }

  protected forecast(request: ForecastRequest, model: AveragingModel): Prediction {
    return averagesAhead(request, model);
  }

  protected override fittedValues(request: InSampleRequest, model: AveragingModel): Prediction {
    return averagesInSample(request, model);
  }
}
