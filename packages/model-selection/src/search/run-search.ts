import { type AnyForecaster, type Data, Frame } from "@foresail/core";
import {
  checkOptionNames,
  collectWarnings,
  FIT_OPTIONS,
  repeatWarnings,
  rowsUpToOrigin,
} from "@foresail/core/internal";
import { checkedFolds } from "../folds/splitter.js";
import { crossValidate } from "./cross-validate.js";
import { foldWarnings, reportFailures, reportNoScores, reportUnusableFolds } from "./diagnose.js";
import { buildCandidate } from "./fold-job.js";
import type { SearchPlan } from "./search-plan.js";
import type { SearchFitOptions, SearchResult } from "./search-types.js";
import { summarize } from "./summarize.js";

/** Cross-validates every candidate of a plan, picks the best and refits it. */
export async function runSearch<P extends AnyForecaster>(
  plan: SearchPlan<P>,
  data: Data,
  options: SearchFitOptions,
): Promise<SearchResult<P>> {
  checkOptionNames("fit", options, ["signal", "onProgress", ...FIT_OPTIONS]);
  const { signal, onProgress, origin, ...frameOptions } = options;
  signal?.throwIfAborted();
  const prepared = collectWarnings(() => {
    const frame = Frame.from(data, frameOptions);
    const history = frame.slice(0, rowsUpToOrigin(frame, origin));
    const folds = checkedFolds(plan.cv, history.length);
    reportUnusableFolds(history, folds);
    return { frame, history, folds };
  });
  const { frame, history, folds } = prepared.value;

  const trials = await crossValidate(plan, history, folds, { signal, onProgress });
  signal?.throwIfAborted();

  const { value, warnings } = collectWarnings(() => {
    repeatWarnings(prepared.warnings);
    reportFailures(trials);
    const metric = plan.metric.id;
    const candidates = summarize(trials, plan.metrics);
    const best = candidates[candidates.findIndex(({ rankTest }) => rankTest[metric] === 1)];
    if (best.meanTest[metric] === null) reportNoScores(plan.metric, trials);

    const bestPipeline = buildCandidate(plan.pipeline, best.params, plan.cv.horizon);
    if (plan.refit) bestPipeline.fit(frame, { origin });
    return { metric, folds, candidates, best, bestPipeline };
  });
  return { ...value, warnings: [...warnings, ...foldWarnings(trials, warnings)] };
}
