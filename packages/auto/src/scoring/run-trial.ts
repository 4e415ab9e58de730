import { ForesailError, type SeriesFailure, type Warning } from "@foresail/core";
import {
  collectWarnings,
  everySeriesFailed,
  failureOf,
  quote,
  repeatWarnings,
  type SeriesId,
  SeriesLog,
  warnOfFailures,
} from "@foresail/core/internal";
import type { Scores } from "@foresail/model-selection";
import { meanScores } from "@foresail/model-selection/internal";
import { aggregate } from "./aggregate.js";
import type { AnyModel } from "./any-model.js";
import { backtestSeries, type FoldResult } from "./backtest-series.js";
import { objectiveOf, type TestBed } from "./test-bed.js";
import { trainerFor } from "./trainer.js";

/** How a pipeline did on one series. A lone series has an empty name. */
export interface SeriesScores extends SeriesId {
  /** The mean of each metric over the folds that have it. */
  readonly scores: Scores;
  readonly folds: readonly FoldResult[];
}

/** What one backtest of one pipeline gave. */
export interface TrialResult {
  /** The objective: the target metric, aggregated across the series. */
  readonly score: number;
  /** Every aggregate of every metric, such as `MAE_median`. */
  readonly metrics: Scores;
  /** The series that had a fold. */
  readonly series: readonly SeriesScores[];
  /** In seconds. */
  readonly elapsedTime: number;
  readonly warnings: readonly Warning[];
}

type SeriesKeeping<Kept> = Omit<SeriesScores, "folds"> & { readonly folds: readonly Kept[] };

/** A result with something else in the place of each fold. */
export type TrialKeeping<Kept> = Omit<TrialResult, "series"> & {
  readonly series: readonly SeriesKeeping<Kept>[];
};

/** `keep` says what stays of each fold, since the fitted models of many series take much memory. */
export function runTrial<Kept>(
  model: AnyModel,
  bed: TestBed,
  keep: (fold: FoldResult) => Kept,
): TrialKeeping<Kept> {
  const started = performance.now();
  const { value: series, warnings } = collectWarnings(() => backtestAll(model, bed, keep));
  const metrics = aggregate(
    bed.metrics.map(({ id }) => id),
    series.map(({ scores }) => scores),
  );
  const score = metrics[objectiveOf(bed)];
  if (score === null) throw noScore(bed);
  return { score, metrics, series, warnings, elapsedTime: (performance.now() - started) / 1000 };
}

function backtestAll<Kept>(
  model: AnyModel,
  bed: TestBed,
  keep: (fold: FoldResult) => Kept,
): SeriesKeeping<Kept>[] {
  const train = trainerFor(model, bed);
  const scored = bed.series.filter(({ folds }) => folds.length > 0);
  const log = new SeriesLog();
  const fallbacks = new Map<string, SeriesFailure>();
  let hasOwnForecast = false;

  const results = scored.map((series) => {
    const { name, keys } = series;
    const onFallback = (error: unknown): void => void fallbacks.set(name, failureOf(name, error));
    const backtest = (): FoldResult[] => backtestSeries(series, { bed, model, train, onFallback });
    const folds = bed.groupBy ? inSeries(name, log, backtest) : onceOfEachKind(backtest);
    hasOwnForecast ||= folds.some((fold) => fold.model !== null);
    const scores = meanScores(folds.map((fold) => fold.scores));
    return { name, keys, scores, folds: folds.map(keep) };
  });

  if (!hasOwnForecast) throw everySeriesFailed([...fallbacks.values()]);
  log.raiseWarnings();
  warnOfFailures("FELL_BACK", "The fallback was scored for", [...fallbacks.values()]);
  return results;
}

/** Scores that left out the series on which a pipeline failed would flatter it, so it fails whole. */
function inSeries(name: string, log: SeriesLog, backtest: () => FoldResult[]): FoldResult[] {
  const folds = log.attempt(name, backtest);
  if (folds) return folds;
  const [{ code, message }] = log.failures;
  throw new ForesailError(code, `In series ${quote(name)}: ${message}`);
}

/** Each fold tends to raise the same warnings, with other numbers. */
function onceOfEachKind(backtest: () => FoldResult[]): FoldResult[] {
  const { value, warnings } = collectWarnings(backtest);
  repeatWarnings([...new Map(warnings.map((warning) => [warning.code, warning])).values()]);
  return value;
}

function noScore({ metrics: [{ id, nullWhen }] }: TestBed): ForesailError {
  const cause = nullWhen === undefined ? "" : ` There is none when ${nullWhen}.`;
  const reason = `No fold has a score by ${id}.${cause} Choose by another metric, such as MAE.`;
  return new ForesailError("MISSING_VALUE", reason, { option: "targetMetric" });
}
