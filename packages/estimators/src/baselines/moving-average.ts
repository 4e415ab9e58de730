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
  /** The values to average. By default 5, or all if there are fewer. */
  window: param
    .integer({ min: 1 })
    .orNull()
    .tune(intRange(2, 30, { log: true })),
};

/** The mean of the last values. Each forecast counts as a value for the next. */
export class MovingAverage extends Forecaster<typeof params, AveragingModel> {
  static readonly id = "MovingAverage";
  static readonly params = params;

  protected override learn(history: Frame): AveragingModel {
    return fitAveraging(history, { season: 1, window: this.params.window });
  }

  protected forecast(request: ForecastRequest, model: AveragingModel): Prediction {
    return averagesAhead(request, model);
  }

  protected override fittedValues(request: InSampleRequest, model: AveragingModel): Prediction {
    return averagesInSample(request, model);
  }
}
