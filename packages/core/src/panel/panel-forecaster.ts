import { Component } from "../component/component.js";
import type { FitOptions } from "../component/fit-options.js";
import { FIT_OPTIONS } from "../component/fit-options.js";
import type { Forecast } from "../forecaster/forecast.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import {
  horizonParam,
  PREDICT_OPTIONS,
  type PredictOptions,
  quantilesParam,
} from "../forecaster/predict-options.js";
import type { Table } from "../frame/table.js";
import { checkOptionNames } from "../option-names.js";
import type { Declaration, Param, ParamValues } from "../params/param.js";
import { step } from "../params/step-param.js";
import { defaultHorizon } from "../time/frequency-class.js";
import { observeWarnings } from "../warnings.js";
import { forecastWithFallback } from "./fallback.js";
import { NewerRows } from "./newer-rows.js";
import { predictWithAnyComponents, reportMissingComponents } from "./optional-components.js";
import {
  everySeriesFailed,
  noResult,
  type SeriesFailure,
  SeriesLog,
  warnOfFailures,
  warnOfFallback,
} from "./outcomes.js";
import { Panel, type PanelData, type PanelOptions } from "./panel.js";
import { PanelForecast, reportFailures, type SeriesForecast } from "./panel-forecast.js";
import type { PanelSeries, TrainingSeries } from "./read-panel.js";

export interface PanelFitOptions extends PanelOptions, FitOptions {}

/** As for one series. `history` and `future` are long tables, which need not hold every series. */
export interface PanelPredictOptions extends Omit<PredictOptions, "history" | "future"> {
  readonly history?: Table;
  readonly future?: Table;
}

/** What all forecasters of many series can do. */
export interface AnyPanelForecaster extends Component {
  readonly role: "panelForecaster";
  /** Whether one series' forecast rests on the others too. */
  readonly isPooled: boolean;
  /** Once it is fitted, the columns that tell the series apart. */
  readonly groupBy: readonly string[];
  fit(data: PanelData, options?: PanelFitOptions): this;
  predict(options?: PanelPredictOptions): PanelForecast;
}

export function isPanelForecaster(value: unknown): value is AnyPanelForecaster {
  return value instanceof Component && value.role === "panelForecaster";
}

const commonParams = {
  /** Forecasts a series, or a pipeline that ends in such a step. */
  forecaster: step<AnyForecaster>("forecaster"),
  /** Is fitted to any series on which the forecaster fails. Without one, that has no forecast. */
  fallback: step<AnyForecaster>("forecaster").orNull(),
};

/** The parameters of every panel forecaster, typed so that addresses reach into `Inner`. */
export type PanelDeclaration<Inner> = {
  readonly forecaster: Param<Inner, AnyForecaster>;
  readonly fallback: typeof commonParams.fallback;
};

export interface PanelForecasterOptions<Inner> {
  readonly forecaster: Inner;
  readonly fallback?: AnyForecaster | null;
}

export interface PanelState<Learned> {
  readonly groupBy: readonly string[];
  readonly series: readonly TrainingSeries[];
  /** The series that could not be read or fitted. */
  readonly failures: readonly SeriesFailure[];
  readonly learned: Learned;
}

export interface PanelTraining {
  readonly series: readonly TrainingSeries[];
  /** Takes the series that cannot be fitted. */
  readonly log: SeriesLog;
}

/** Write `learn` and `modelAt`; this class splits the tables, and keeps one failure from the rest. */
export abstract class PanelForecaster<D extends Declaration, Learned> extends Component<
  D,
  PanelState<Learned>
> {
  static readonly commonParams: typeof commonParams = commonParams;
  readonly role = "panelForecaster";
  abstract readonly isPooled: boolean;

  get groupBy(): readonly string[] {
    return this.state.groupBy;
  }

  /** The series that the last fit could not read or fit. */
  get failures(): readonly SeriesFailure[] {
    return this.state.failures;
  }

  fit(data: PanelData, options: PanelFitOptions = {}): this {
    return this.refit(() => {
      checkOptionNames("fit", options, [...FIT_OPTIONS, "groupBy"]);
      const { origin, ...panelOptions } = options;
      const panel = Panel.from(data, panelOptions);
      const end = origin instanceof Date ? origin.getTime() : origin;
      const series = panel.series.map((each) =>
        end === undefined ? each : { ...each, origin: end },
      );
      const log = new SeriesLog();
      const learned = this.learn({ series, log });
      const hasNothing = log.failures.length === series.length && this.#common.fallback === null;
      if (hasNothing) throw everySeriesFailed(log.failures);

      const failures = [...panel.failures, ...log.failures];
      log.raiseWarnings();
      const hasFallback = this.#common.fallback !== null;
      if (hasFallback) warnOfFallback(log.failures);
      warnOfFailures(
        "SERIES_FAILED",
        "There is no model for",
        hasFallback ? panel.failures : failures,
      );
      return { groupBy: panel.groupBy, series, failures, learned };
    });
  }

  predict(options: PanelPredictOptions = {}): PanelForecast {
    checkOptionNames("predict", options, PREDICT_OPTIONS);
    // A bad list is the caller's mistake, and no failure of a series.
    quantilesParam.parse(options.quantiles, "quantiles");
    const { groupBy, series: trained, failures: earlier } = this.state;
    const { value, warnings } = observeWarnings(() => {
      const newer = new NewerRows(options, groupBy);
      const horizon = this.#horizonFor(options);
      const unfitted = new Set(earlier.map((failure) => failure.series));
      const log = new SeriesLog();
      const series = trained.flatMap(({ name, keys }, index): SeriesForecast | [] => {
        const own = { ...options, horizon, ...newer.take(name) };
        const predict = (): Forecast => predictWithAnyComponents(this.modelAt(index), own);
        const forecast = unfitted.has(name) ? undefined : log.attempt(name, predict);
        if (forecast) return { name, keys, forecast, isFallback: false };
        return this.#fallBack(trained[index], own, log) ?? [];
      });
      // What stopped this call says more than what stopped a fit.
      if (series.length === 0) throw everySeriesFailed([...log.failures, ...earlier]);
      if (options.components) reportMissingComponents(series);
      const failures = [...earlier, ...log.failures, ...newer.unknownSeries(unfitted)];
      log.raiseWarnings();
      reportFailures(series, failures);
      return { series, failures };
    });
    return new PanelForecast({ ...value, warnings });
  }

  /** The fitted model of one series: to summarise, or to ask for its fitted values. */
  model(name: string): AnyForecaster {
    const { series, failures } = this.state;
    const index = series.findIndex((each) => each.name === name);
    const hasFailed = failures.some((failure) => failure.series === name);
    if (index < 0 || hasFailed) throw noResult(name, series, failures);
    return this.modelAt(index);
  }

  protected abstract learn(training: PanelTraining): Learned;

  /** Is asked only for a series that `learn` did not log as failed. */
  protected abstract modelAt(index: number): AnyForecaster;

  get #common(): ParamValues<typeof commonParams> {
    return this.params as ParamValues<typeof commonParams>;
  }

  /** One for all series, where each model alone would go by the length of its own. */
  #horizonFor({ horizon, future }: PanelPredictOptions): number | undefined {
    const asked = horizonParam.orNull().parse(horizon, "horizon");
    if (asked !== null || future !== undefined) return asked ?? undefined;
    const { frequency, length } = longestOf(this.state.series).frame;
    return this.#common.forecaster.horizon ?? defaultHorizon(frequency, length);
  }

  #fallBack(
    series: TrainingSeries,
    options: PredictOptions,
    log: SeriesLog,
  ): SeriesForecast | undefined {
    const { forecaster, fallback } = this.#common;
    return fallback
      ? forecastWithFallback(series, { forecaster, fallback, log }, options)
      : undefined;
  }
}

function longestOf(series: readonly PanelSeries[]): PanelSeries {
  return series.reduce((best, each) => (each.frame.length > best.frame.length ? each : best));
}
