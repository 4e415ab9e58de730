// Quantiles are read off a forecaster's intervals, so that no forecaster needs to know of them.

import { ForesailError } from "../errors.js";
import { collectWarnings, repeatWarnings, type Warned, type Warning } from "../warnings.js";
import { Forecast, type Quantile } from "./forecast.js";
import { coverageAt, type OutputOptions, quantilesParam } from "./predict-options.js";

/** Predicts the same rows each time. It is never asked for quantiles. */
type Predict = (options: OutputOptions) => Forecast;

/** The forecast that `options` ask for. Each pair of quantiles takes one more prediction. */
export function predictWithQuantiles(options: OutputOptions, predict: Predict): Forecast {
  const levels = quantilesParam.parse(options.quantiles, "quantiles")?.toSorted((a, b) => a - b);
  const outputs = { coverage: options.coverage, components: options.components };
  if (!levels) return predict(outputs);

  const asked = collectWarnings(() => predict(outputs));
  const forecast = asked.value;
  const widestFirst = levels.filter((level) => coverageAt(level) > 0);
  widestFirst.sort((a, b) => coverageAt(b) - coverageAt(a));
  const intervals = new Map<number, Warned<Forecast>>();
  for (const level of widestFirst) {
    const coverage = coverageAt(level);
    if (intervals.has(coverage)) continue;
    intervals.set(coverage, coverage === forecast.coverage ? asked : intervalFor(level, predict));
  }
  repeatWarnings(withNewKinds(asked.warnings, [...intervals.values()]));

  const quantiles = levels.map((level) => {
    const interval = intervals.get(coverageAt(level))?.value;
    const bound = level < 0.5 ? interval?.lower : interval?.upper;
    return { level, values: Float64Array.from(bound ?? forecast.values) };
  });
  uncross(quantiles, forecast.length);
  return new Forecast(forecast.index, { ...forecast, quantiles });
}

/** The prediction that has the quantile at `level` as a bound. */
function intervalFor(level: number, predict: Predict): Warned<Forecast> {
  const coverage = coverageAt(level);
  try {
    return collectWarnings(() => predict({ coverage }));
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
    const { code, step, cause, option } = error;
    // The forecaster speaks of a coverage, which the user did not give.
    const reason = `The quantile ${level} needs an interval of coverage ${coverage}. ${error.reason}`;
    const blamed = option === undefined || option === "coverage" ? "quantiles" : option;
    throw new ForesailError(code, reason, { step, cause, option: blamed });
  }
}

/** Adds one warning of each further kind, from the widest interval that has it. */
function withNewKinds(known: readonly Warning[], widestFirst: Warned<Forecast>[]): Warning[] {
  const warnings = [...known];
  widestFirst.forEach((interval, rank) => {
    for (const warning of interval.warnings) {
      // Where many errors are equal, a sound model's inner quantiles are equal too.
      if (rank > 0 && warning.code === "COLLAPSED_INTERVAL") continue;
      if (!warnings.some(({ code }) => code === warning.code)) warnings.push(warning);
    }
  });
  return warnings;
}

/**
 * Sorts each row in place, which only ever brings quantiles nearer the truth (Chernozhukov,
 * Fernández-Val and Galichon 2010). A missing fitted value stays at its level.
 */
function uncross(quantiles: readonly Quantile[], rowCount: number): void {
  for (let row = 0; row < rowCount; row++) {
    const known = quantiles.filter(({ values }) => !Number.isNaN(values[row]));
    const sorted = Float64Array.from(known, ({ values }) => values[row]).sort();
    for (let rank = 0; rank < known.length; rank++) known[rank].values[row] = sorted[rank];
  }
}
