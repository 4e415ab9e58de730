import { type AnyForecaster, type ParamValues, param } from "@foresail/core";
import { exceedsLimit, limitError, Param } from "@foresail/core/internal";
import { type Splitter, splitterParam } from "../folds/splitter.js";
import type { Candidate, Grids } from "../grid/grid.js";
import { ParameterGrid } from "../grid/parameter-grid.js";
import { metricParam, objectiveParam, resolveMetrics } from "../metrics/find-metric.js";
import type { Metric } from "../metrics/metric.js";
import { pointMetrics } from "../metrics/point-metrics.js";
import type { Runner } from "../runner/runner.js";
import { runnerParam } from "../runner/runner-param.js";

const gridsParam = new Param<Grids<AnyForecaster>>({
  forms: ["a grid", "a list of grids"],
  matches: (value) => typeof value === "object",
  read: (value) => value as Grids<AnyForecaster>,
});

/** The options that both searches take. `GridSearchOptions` describes them. */
export const searchParams = {
  pipeline: param.step<AnyForecaster>("forecaster"),
  grids: gridsParam.default({}),
  cv: splitterParam,
  metric: objectiveParam.default("MAPE"),
  reportMetrics: param.list(metricParam).default(pointMetrics),
  refit: param.boolean().default(true),
  trainScores: param.boolean().default(true),
  runner: runnerParam,
};

/** Everything about a search that can be settled, and checked, without the data. */
export interface SearchPlan<P extends AnyForecaster> {
  readonly pipeline: P;
  readonly candidates: readonly Candidate[];
  readonly cv: Splitter;
  readonly metric: Metric;
  /** The metrics to report, `metric` among them. */
  readonly metrics: readonly Metric[];
  readonly refit: boolean;
  readonly trainScores: boolean;
  readonly runner: Runner;
}

/** `choose` is the only difference between the searches. */
export function planSearch<P extends AnyForecaster>(
  { pipeline, grids, reportMetrics, ...settings }: ParamValues<typeof searchParams>,
  choose: (grid: ParameterGrid) => Candidate[],
): SearchPlan<P> {
  const candidates = choose(new ParameterGrid(pipeline, grids));
  const metrics = resolveMetrics([settings.metric, ...reportMetrics]);
  return { ...settings, pipeline: pipeline.clone() as P, candidates, metrics };
}

export function everyCandidate(grid: ParameterGrid): Candidate[] {
  // Listing a grid with ranges throws an error that names the range.
  if (!grid.hasRanges) checkCandidateCount(grid.size);
  return [...grid];
}

/** A result is kept for every candidate, so very many would exhaust the memory. */
export function checkCandidateCount(count: number): void {
  if (!exceedsLimit("candidates", count)) return;
  const remedy = "Try fewer values, or give a budget, so that they are sampled.";
  throw limitError("candidates", `The search has ${count} candidates`, remedy);
}
