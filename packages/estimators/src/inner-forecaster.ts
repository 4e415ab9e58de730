// What forecasters that wrap others do with them.

import type {
  AnyForecaster,
  Forecast,
  ForecastRequest,
  Frame,
  InSampleRequest,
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
  const { history, coverage, components } = request;
  // The wrapper's base class centres and rescales.
  const grouping = components ? { ...components, center: false, denominator: null } : false;
  const outputs = { coverage, components: grouping };
  if (!("future" in request)) return forecaster.predictInSample(outputs);

  const { future, imputeFuture } = request;
  const rows = { history, future, origin: history.time.at(-1), imputeFuture };
  const { value, warnings } = collectWarnings(() => forecaster.predict({ ...rows, ...outputs }));
  repeatWarnings(warnings.filter(({ code }) => !ABOUT_THE_RESULT.has(code)));
  return value;
}
