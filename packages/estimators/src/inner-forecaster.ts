// What forecasters that wrap others do with them.

import {
  type AnyForecaster,
  type Forecast,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type OutputOptions,
} from "@foresail/core";
import { collectWarnings, repeatWarnings } from "@foresail/core/internal";
import { withPinnedHorizon } from "@foresail/model-selection/internal";

/** These judge a finished forecast. The wrapper's own is judged, with its own bounds and floor. */
const ABOUT_THE_RESULT = new Set(["COLLAPSED_INTERVAL", "NEGATIVE_FORECAST"]);

/** Fits to all of `history`, with `horizon` wherever the forecaster has none. */
export function fitInner(forecaster: AnyForecaster, history: Frame, horizon: number): void {
  const origin = history.time.at(-1);
  withPinnedHorizon(forecaster, horizon, () => forecaster.fit(history, { origin }));
}

/** Passes a request on: for the future if it has one, and else for the fitted values. */
export function predictInner(
  forecaster: AnyForecaster,
  request: ForecastRequest | InSampleRequest,
): Forecast {
  return askInner(request, (outputs) => {
    if (!("future" in request)) return forecaster.predictInSample(outputs);
    const { history, future, imputeFuture } = request;
    const origin = history.time.at(-1);
    return forecaster.predict({ history, future, origin, imputeFuture, ...outputs });
  });
}

/** Calls `predict` for the outputs of a request, but leaves their finishing to the wrapper. */
export function askInner(
  { coverage, components }: InSampleRequest,
  predict: (outputs: OutputOptions) => Forecast,
): Forecast {
  const grouping = components ? { ...components, center: false, denominator: null } : false;
  const { value, warnings } = collectWarnings(() => predict({ coverage, components: grouping }));
  repeatWarnings(warnings.filter(({ code }) => !ABOUT_THE_RESULT.has(code)));
  return value;
}

/** Asks again without components, if they are wanted and the forecaster has none. */
export function withComponentsIfAny<Request extends InSampleRequest>(
  request: Request,
  predict: (request: Request) => Forecast,
): Forecast {
  try {
    return predict(request);
  } catch (error) {
    const isUnsupported = error instanceof ForesailError && error.code === "UNSUPPORTED";
    if (!isUnsupported || request.components === null) throw error;
    return predict({ ...request, components: null });
  }
}
