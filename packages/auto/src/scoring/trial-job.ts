import { Forecast } from "@foresail/core";
import type { Batch, JobKind } from "@foresail/model-selection";
import {
  cacheFor,
  entriesFor,
  type MetricReference,
  metricFor,
  referenceTo,
} from "@foresail/model-selection/internal";
import type { AnyModel } from "./any-model.js";
import type { FoldResult } from "./backtest-series.js";
import { runTrial, type TrialKeeping, type TrialResult } from "./run-trial.js";
import type { TestBed } from "./test-bed.js";

interface TrialShared {
  readonly bed: TestBed<MetricReference>;
  /** Whether to send back each series' scores, forecasts and fitted models. */
  readonly keepsSeries: boolean;
}

/** A Forecast travels as its fields. */
type PlainFold = Omit<FoldResult, "forecast"> & {
  readonly forecast: Omit<Forecast, "length" | "slice" | "toRows" | "toJSON">;
};

export type TrialOutput = TrialKeeping<PlainFold>;

/** Backtests and scores one pipeline. */
export const trialJob: JobKind<AnyModel, TrialShared, TrialOutput> = {
  kind: "job",
  id: "ScoreTrial",
  run(model, { shared, registry }) {
    const metrics = shared.bed.metrics.map((reference) => metricFor(reference, registry));
    const bed = { ...shared.bed, metrics };
    const score = (): TrialOutput => plainTrial(model, bed, shared.keepsSeries);
    // Many series would push each other out of the cache before the next trial came to them.
    return bed.series.length === 1 ? cacheFor(shared).during(score) : score();
  },
};

function plainTrial(model: AnyModel, bed: TestBed, keepsSeries: boolean): TrialOutput {
  if (!keepsSeries) return { ...runTrial(model, bed, () => null), series: [] };
  return runTrial(model, bed, (fold) => ({ ...fold, forecast: { ...fold.forecast } }));
}

export function trialBatch(
  inputs: AsyncIterable<AnyModel>,
  bed: TestBed,
  keepsSeries: boolean,
): Batch<AnyModel, TrialShared, TrialOutput> {
  const shared = { bed: { ...bed, metrics: bed.metrics.map(referenceTo) }, keepsSeries };
  return { kind: trialJob, inputs, shared, entries: bed.metrics.flatMap(entriesFor) };
}

export function resultFrom(output: TrialOutput): TrialResult {
  const restore = ({ forecast, ...fold }: PlainFold): FoldResult => ({
    ...fold,
    forecast: new Forecast(forecast.index, forecast, forecast.warnings),
  });
  const series = output.series.map((each) => ({ ...each, folds: each.folds.map(restore) }));
  return { ...output, series };
}
