import type { AnyForecaster, Forecast, Frame, OutputOptions } from "@foresail/core";
import type { Fold } from "./fold.js";

export interface FoldForecast {
  /** The target on the test rows, with NaN where it is missing. */
  readonly actual: Float64Array;
  readonly forecast: Forecast;
}

interface FoldForecastOptions extends Pick<OutputOptions, "coverage"> {
  /** Whether the model is shown the rows between its training rows and the test rows. */
  readonly seesGap?: boolean;
}

/** Fits `model` to a fold's training rows, and returns those. */
export function fitFold(model: AnyForecaster, frame: Frame, fold: Fold): Frame {
  const training = frame.slice(fold.trainStart, fold.trainEnd);
  // Without a stated origin, training rows that end in a gap would be cut back to before it.
  model.fit(training, { origin: training.time.at(-1) });
  return training;
}

/** Forecasts a fold's test rows with a model that is fitted to its training rows. */
export function forecastFold(
  model: AnyForecaster,
  frame: Frame,
  { trainEnd, testStart, testEnd }: Fold,
  { coverage, seesGap = false }: FoldForecastOptions,
): FoldForecast {
  const start = seesGap ? testStart : trainEnd;
  const history = frame.slice(trainEnd, start);
  const newer = history.length > 0 ? { history, origin: history.time.at(-1) } : {};
  // These rows are real ones, so a regressor's gap at their end is no value left unsupplied.
  const future = { future: frame.slice(start, testEnd), imputeFuture: true };
  const forecast = model.predict({ ...newer, ...future, coverage });
  return {
    actual: frame.targetValues().slice(testStart, testEnd),
    forecast: forecast.slice(testStart - start),
  };
}
