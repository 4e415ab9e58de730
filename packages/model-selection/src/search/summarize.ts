import { mean, standardDeviation } from "simple-statistics";
import type { FoldScores } from "../folds/score-fold.js";
import type { Metric } from "../metrics/metric.js";
import type { Trial } from "./cross-validate.js";
import type { CandidateResult } from "./search-types.js";

type Unranked = Omit<CandidateResult, "rankTest">;
type Reading = (scores: FoldScores) => number | null;

/** Averages each candidate over its folds, and ranks the candidates by each metric. */
export function summarize(trials: readonly Trial[], metrics: readonly Metric[]): CandidateResult[] {
  const candidates = trials.map((trial) => summarizeTrial(trial, metrics));
  const ranks = metrics.map((metric) => rank(candidates, metric));
  return candidates.map((candidate, row) => ({
    ...candidate,
    rankTest: Object.fromEntries(metrics.map(({ id }, column) => [id, ranks[column][row]])),
  }));
}

function summarizeTrial({ params, results, error }: Trial, metrics: readonly Metric[]): Unranked {
  const splits = (read: Reading): (number | null)[] =>
    results.map((result) => (result?.ok ? read(result.output) : null));

  // A mean over only some folds could not be compared with the means of other candidates.
  const overFolds = (statistic: (values: number[]) => number, read: Reading): number | null => {
    const values = splits(read).filter((_, fold) => results[fold] !== null);
    const isComplete = values.length > 0 && values.every((value) => value !== null);
    return isComplete ? statistic(values) : null;
  };
  const means = (read: Reading): number | null => overFolds(mean, read);
  const deviations = (read: Reading): number | null => overFolds(standardDeviation, read);

  const byMetric = <Value>(
    rows: "train" | "test",
    gather: (read: Reading) => Value,
  ): Record<string, Value> =>
    Object.fromEntries(metrics.map(({ id }) => [id, gather((scores) => scores[rows][id] ?? null)]));

  return {
    params,
    splitTest: byMetric("test", splits),
    splitTrain: byMetric("train", splits),
    meanTest: byMetric("test", means),
    stdTest: byMetric("test", deviations),
    meanTrain: byMetric("train", means),
    stdTrain: byMetric("train", deviations),
    meanFitTime: means((scores) => scores.fitTime),
    stdFitTime: deviations((scores) => scores.fitTime),
    meanScoreTime: means((scores) => scores.scoreTime),
    stdScoreTime: deviations((scores) => scores.scoreTime),
    error: error && { code: error.code, step: error.step ?? null, message: error.message },
  };
}

/** Each candidate's rank. Ties share the lowest. */
function rank(candidates: readonly Unranked[], { id, better }: Metric): (number | null)[] {
  if (better === "neither") return candidates.map(() => null);
  const losses = candidates.map(({ meanTest, error }) => {
    const score = meanTest[id];
    if (score === null) return error ? Infinity : Number.MAX_VALUE;
    return better === "lower" ? score : -score;
  });
  const rankOfLoss = new Map<number, number>();
  for (const [place, loss] of Float64Array.from(losses).sort().entries()) {
    if (!rankOfLoss.has(loss)) rankOfLoss.set(loss, place + 1);
  }
  return losses.map((loss) => rankOfLoss.get(loss) ?? null);
}
