import {
  type Data,
  Frame,
  Panel,
  type PanelFitOptions,
  type PanelSeries,
  type Table,
} from "@foresail/core";
import {
  everySeriesFailed,
  isIntermittent,
  rowsUpToOrigin,
  SeriesLog,
  warnOfFailures,
} from "@foresail/core/internal";
import { findMetric, type Metric } from "@foresail/model-selection";
import { resolveMetrics } from "@foresail/model-selection/internal";
import type { Aggregation } from "./aggregate.js";
import { type FoldedSeries, planFolds } from "./plan-folds.js";
import type { Scoring } from "./scoring-options.js";

const USUAL_COVERAGE = 0.95;

/** All that a trial needs but its pipeline. With references for metrics, it can go to a worker. */
export interface TestBed<Measure = Metric> {
  readonly series: readonly FoldedSeries[];
  /** The columns that tell the series apart, or null for a lone series. */
  readonly groupBy: readonly string[] | null;
  readonly horizon: number;
  /** A model is fitted on the first fold, and then again after this many. */
  readonly foldsPerFit: number;
  readonly coverage: number | null;
  /** The target comes first. */
  readonly metrics: readonly Measure[];
  readonly aggregation: Aggregation;
}

type Contents = Pick<TestBed, "groupBy"> & { readonly series: readonly PanelSeries[] };

export function prepareTestBed(
  data: Data | Panel,
  options: PanelFitOptions,
  scoring: Scoring & { readonly horizon: number },
): TestBed {
  const { horizon, backtestParams, metricAggregation: aggregation } = scoring;
  const { refit, forecastParams } = backtestParams;
  const contents = readHistories(data, options);
  const series = planFolds(contents.series, { ...backtestParams, horizon });
  const metrics = resolveMetrics([scoring.targetMetric ?? usualTarget(series), ...scoring.metrics]);
  const readsBounds = metrics.some((metric) => metric.needsBounds);
  return {
    series,
    groupBy: contents.groupBy,
    horizon,
    foldsPerFit: refit === false ? Infinity : Number(refit),
    coverage: forecastParams.coverage ?? (readsBounds ? USUAL_COVERAGE : null),
    metrics,
    aggregation,
  };
}

/** The key of the aggregate that a search goes by, such as `MAE_mean`. */
export function objectiveOf({ metrics, aggregation }: TestBed): string {
  return `${metrics[0].id}_${aggregation}`;
}

export function directionOf({ metrics, aggregation }: TestBed): "lower" | "higher" {
  return metrics[0].better === "higher" && aggregation !== "std" ? "higher" : "lower";
}

function readHistories(data: Data | Panel, options: PanelFitOptions): Contents {
  const { origin, groupBy, ...frameOptions } = options;
  const historyOf = (frame: Frame): Frame => frame.slice(0, rowsUpToOrigin(frame, origin));
  if (groupBy === undefined && !(data instanceof Panel)) {
    const frame = historyOf(Frame.from(data, frameOptions));
    return { groupBy: null, series: [{ name: "", keys: {}, frame }] };
  }
  const panel = Panel.from(data as Table | Panel, { ...frameOptions, groupBy });
  const log = new SeriesLog();
  const series = panel.series.flatMap(
    (each) => log.attempt(each.name, () => ({ ...each, frame: historyOf(each.frame) })) ?? [],
  );
  if (series.length === 0) throw everySeriesFailed(log.failures);
  warnOfFailures("SERIES_FAILED", "There is no score for", [...panel.failures, ...log.failures]);
  return { groupBy: panel.groupBy, series };
}

/**
 * All are defined at zero. Where most values are 0, absolute errors would favour a forecast of 0
 * over the rate. MASE makes series of all sizes count alike, if any of them varies.
 */
function usualTarget(series: readonly FoldedSeries[]): Metric {
  const trainings = series.flatMap(({ frame, folds }) =>
    folds.slice(-1).map((fold) => frame.targetValues().subarray(fold.trainStart, fold.trainEnd)),
  );
  if (trainings.filter(isIntermittent).length > trainings.length / 2) return findMetric("RMSE");
  const varies = (values: Float64Array): boolean =>
    new Set(values.filter(Number.isFinite)).size > 1;
  return findMetric(series.length > 1 && trainings.some(varies) ? "MASE" : "MAE");
}
