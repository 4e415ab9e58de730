import type { Forecast, ForecastRow } from "../forecaster/forecast.js";
import type { Warning } from "../warnings.js";
import type { SeriesId } from "./groups.js";
import {
  everySeriesFailed,
  noResult,
  type SeriesFailure,
  warnOfFailures,
  warnOfFallback,
} from "./outcomes.js";

export interface SeriesForecast extends SeriesId {
  readonly forecast: Forecast;
  /** Whether the fallback made it, because the series' own model failed. */
  readonly isFallback: boolean;
}

export interface PanelForecastRow extends ForecastRow {
  readonly series: string;
  /** The value of each group column, if there are several. */
  readonly keys?: Readonly<Record<string, string>>;
}

/** The forecasts of many series. `toRows` gives them as one long table. */
export class PanelForecast {
  readonly series: readonly SeriesForecast[];
  /** The series that failed. Those that fell back have a forecast all the same. */
  readonly failures: readonly SeriesFailure[];
  /** One of each kind, however many series it is about. */
  readonly warnings: readonly Warning[];
  readonly #byName: ReadonlyMap<string, Forecast>;

  constructor({
    series,
    failures,
    warnings,
  }: Pick<PanelForecast, "series" | "failures" | "warnings">) {
    this.series = series;
    this.failures = failures;
    this.warnings = warnings;
    this.#byName = new Map(series.map(({ name, forecast }) => [name, forecast]));
  }

  /** The forecast of one series. If it has none, the error says why. */
  get(name: string): Forecast {
    const forecast = this.#byName.get(name);
    if (forecast) return forecast;
    throw noResult(name, this.series, this.failures);
  }

  toRows(): PanelForecastRow[] {
    return this.series.flatMap(({ name, keys, forecast }) => {
      const id = Object.keys(keys).length > 1 ? { series: name, keys } : { series: name };
      return forecast.toRows().map((row) => ({ ...id, ...row }));
    });
  }

  toJSON(): PanelForecastRow[] {
    return this.toRows();
  }
}

/** Warns of the series that fell back or have no forecast, and throws if none has one. */
export function reportFailures(
  series: readonly SeriesForecast[],
  failures: readonly SeriesFailure[],
): void {
  if (series.length === 0) throw everySeriesFailed(failures);
  const forecast = new Set(series.map(({ name }) => name));
  const fellBack = failures.filter((failure) => forecast.has(failure.series));
  const lost = failures.filter((failure) => !forecast.has(failure.series));
  warnOfFallback(fellBack);
  warnOfFailures("SERIES_FAILED", "There is no forecast for", lost);
}
