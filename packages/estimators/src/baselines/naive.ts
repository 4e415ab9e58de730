import {
  Forecaster,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type Prediction,
} from "@foresail/core";
import { errorSigma } from "./averaging.js";
import { averagesAhead, averagesInSample } from "./averaging-model.js";

const params = {};

/** The averaging that takes the last value alone. */
export const LAST_VALUE = { season: 1, window: 1 } as const;

interface NaiveFit {
  /** The root mean square of the changes from one row to the next. */
  readonly sigma: number;
}

/** Repeats the last value, as is best for a random walk. Intervals widen with the root of the steps. */
export class Naive extends Forecaster<typeof params, NaiveFit> {
  static readonly id = "Naive";
  static readonly params = params;

  protected override learn(history: Frame): NaiveFit {
    return { sigma: errorSigma(history.targetValues(), LAST_VALUE) };
  }

  protected forecast(request: ForecastRequest, { sigma }: NaiveFit): Prediction {
    return averagesAhead(request, { ...LAST_VALUE, sigma });
  }

  protected override fittedValues(request: InSampleRequest, { sigma }: NaiveFit): Prediction {
    return averagesInSample(request, { ...LAST_VALUE, sigma });
  }
}
