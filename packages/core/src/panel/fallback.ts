import { innerSettings } from "../compose/inner-settings.js";
import { Forecast } from "../forecaster/forecast.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import type { PredictOptions } from "../forecaster/predict-options.js";
import { clipTo } from "../forecaster/range.js";
import { predictWithAnyComponents } from "./optional-components.js";
import { SeriesLog } from "./outcomes.js";
import type { SeriesForecast } from "./panel-forecast.js";
import type { TrainingSeries } from "./read-panel.js";

interface StandIn {
  readonly fallback: AnyForecaster;
  /** The forecaster that failed. Its coverage, floor and cap hold for the fallback too. */
  readonly forecaster: AnyForecaster;
  /** Is warned if the fallback fails as well. */
  readonly log: SeriesLog;
}

/** Undefined if the fallback fails as well: the first failure is then the one to report. */
export function forecastWithFallback(
  { name, keys, frame, origin }: TrainingSeries,
  { fallback, forecaster, log }: StandIn,
  options: PredictOptions,
): SeriesForecast | undefined {
  const { coverage: usual, ...range } = innerSettings(forecaster);
  const { coverage = usual } = options;
  const trial = new SeriesLog();
  const raw = trial.attempt(name, () =>
    predictWithAnyComponents(fallback.clone().fit(frame, { origin }), { ...options, coverage }),
  );
  if (!raw) {
    const message = `The fallback failed too. ${trial.failures[0].message}`;
    log.addWarnings(name, [{ code: "FALLBACK_FAILED", message }]);
    return undefined;
  }

  const clipped = (values: Float64Array): Float64Array => values.map((x) => clipTo(range, x));
  const { index, values, lower, upper, components, warnings } = raw;
  const bounds = lower && upper && { lower: clipped(lower), upper: clipped(upper) };
  const quantiles = raw.quantiles?.map((each) => ({ ...each, values: clipped(each.values) }));
  const prediction = { values: clipped(values), ...bounds, quantiles, components, coverage };
  return { name, keys, forecast: new Forecast(index, prediction, warnings), isFallback: true };
}
