import type { AnyForecaster, Frame } from "@foresail/core";
import type { Fold } from "../folds/fold.js";
import { pinHorizon } from "../folds/pin-horizon.js";
import { type FoldScores, scoreFold } from "../folds/score-fold.js";
import type { Candidate } from "../grid/grid.js";
import { type MetricReference, metricFor } from "../metrics/metric-reference.js";
import { cacheFor } from "../runner/batch-cache.js";
import type { JobKind } from "../runner/runner.js";

interface FoldInput {
  readonly params: Candidate;
  readonly fold: Fold;
}

interface FoldShared {
  readonly pipeline: AnyForecaster;
  readonly frame: Frame;
  readonly horizon: number;
  readonly metrics: readonly MetricReference[];
  readonly trainScores: boolean;
  /** Whether there are several candidates, which may have steps in common. */
  readonly hasRivals: boolean;
}

/** Builds one candidate, and fits and scores it on one fold. */
export const foldJob: JobKind<FoldInput, FoldShared, FoldScores> = {
  kind: "job",
  id: "ScoreFold",
  run({ params, fold }, { shared, registry }) {
    const metrics = shared.metrics.map((reference) => metricFor(reference, registry));
    // Intervals can cost more than the fit, so they are turned off unless a metric reads them.
    const coverage = metrics.some((metric) => metric.needsBounds) ? undefined : null;
    const model = buildCandidate(shared.pipeline, params, shared.horizon);
    const scoring = { metrics, coverage, trainScores: shared.trainScores };
    const score = (): FoldScores => scoreFold(model, shared.frame, fold, scoring);
    const scored = shared.hasRivals ? cacheFor(shared).during(score) : score();
    const { train, test, fitTime, scoreTime, warnings } = scored;
    return { train, test, fitTime, scoreTime, warnings };
  },
};

export function buildCandidate<P extends AnyForecaster>(
  pipeline: P,
  params: Candidate,
  horizon: number,
): P {
  const addressable: AnyForecaster = pipeline;
  return pinHorizon(addressable.clone(params), horizon) as P;
}
