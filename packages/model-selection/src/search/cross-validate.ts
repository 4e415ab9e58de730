import type { AnyForecaster, ForesailError, Frame } from "@foresail/core";
import type { Fold } from "../folds/fold.js";
import { isUsable } from "../folds/fold.js";
import type { FoldScores } from "../folds/score-fold.js";
import type { Candidate } from "../grid/grid.js";
import { entriesFor, referenceTo } from "../metrics/metric-reference.js";
import type { JobResult } from "../runner/runner.js";
import { foldJob } from "./fold-job.js";
import type { SearchPlan } from "./search-plan.js";
import type { SearchFitOptions } from "./search-types.js";

/** What came of fitting one candidate to every fold. */
export interface Trial {
  readonly params: Candidate;
  /** One for each fold, with null for a fold that was left out. */
  readonly results: readonly (JobResult<FoldScores> | null)[];
  /** The failure on the oldest fold that had one. */
  readonly error: ForesailError | null;
}

/** Hands the runner one job for each candidate and usable fold. */
export async function crossValidate(
  { pipeline, candidates, cv, metrics, runner, trainScores }: SearchPlan<AnyForecaster>,
  frame: Frame,
  folds: readonly Fold[],
  { signal, onProgress }: SearchFitOptions,
): Promise<Trial[]> {
  const usable = folds.filter((fold) => isUsable(frame, fold));
  // Fold by fold, so that what its candidates have in common is still in the cache.
  const inputs = usable.flatMap((fold) => candidates.map((params) => ({ params, fold })));
  const shared = {
    pipeline,
    frame,
    horizon: cv.horizon,
    metrics: metrics.map(referenceTo),
    trainScores,
    hasRivals: candidates.length > 1,
  };

  const finished: JobResult<FoldScores>[] = [];
  let completed = 0;
  const onResult = (result: JobResult<FoldScores>, index: number): void => {
    finished[index] = result;
    completed += 1;
    onProgress?.({ completed, total: inputs.length });
  };
  const batch = { kind: foldJob, inputs, shared, entries: metrics.flatMap(entriesFor) };
  await runner.run(batch, { signal, onResult });

  const places = folds.map((fold) => usable.indexOf(fold));
  return candidates.map((params, index) => {
    const results = places.map((place) =>
      place < 0 ? null : finished[place * candidates.length + index],
    );
    const error = results.find((result) => result?.ok === false)?.error ?? null;
    return { params, results, error };
  });
}
