import { ForesailError, type ParamInputs, type ParamValues, param, warn } from "@foresail/core";
import { countOf, parseFields, roundHalfToEven } from "@foresail/core/internal";
import type { Fold } from "./fold.js";
import { pythonSample } from "./python-sample.js";
import type { Splitter } from "./splitter.js";

/** Greykite's seed, so that the two libraries score the same folds. */
const FOLD_SEED = 48912;
const LATEST_FOLDS_KEPT = 2;
const FALLBACK_TRAIN_SHARE = 0.9;

const rollingParams = {
  /** The number of test rows in each fold. */
  horizon: param.integer({ min: 1 }),
  /** The fewest training rows in a fold. Null means twice the horizon. */
  minTrainPeriods: param.integer({ min: 1 }).orNull(),
  /** The number of rows from one fold to the next. Null means the horizon. */
  periodsBetweenSplits: param.integer({ min: 1 }).orNull(),
  /** The number of rows between training and test rows, which are forecast but not scored. */
  periodsBetweenTrainTest: param.integer({ min: 0 }).default(0),
  /** Whether training starts at the first row. If not, it has `minTrainPeriods` rows. */
  expandingWindow: param.boolean().default(true),
  /** The most folds to keep. Null keeps all. */
  maxSplits: param.integer({ min: 1 }).orNull().default(3),
  /** Whether to keep the latest folds, rather than the latest two and a sample of the others. */
  useMostRecentSplits: param.boolean().default(true),
};

export type RollingSplitOptions = ParamInputs<typeof rollingParams>;

/** Folds that step back through time from the last row. */
export class RollingSplit implements Splitter {
  readonly horizon: number;
  readonly #params: ParamValues<typeof rollingParams>;
  readonly #minTrainPeriods: number;

  constructor(options: RollingSplitOptions) {
    this.#params = parseFields(rollingParams, options ?? {}, "RollingSplit");
    this.horizon = this.#params.horizon;
    this.#minTrainPeriods = this.#params.minTrainPeriods ?? 2 * this.horizon;
  }

  /** The folds of a series with this many rows, oldest first. */
  split(rowCount: number): Fold[] {
    const folds = this.#allFolds(param.integer({ min: 0 }).parse(rowCount, "The number of rows"));
    if (folds.length === 0) return [this.#fallbackFold(rowCount)];
    if (this.#minTrainPeriods < 2 * this.horizon) {
      warn(
        "SHORT_TRAINING_WINDOW",
        `Cross-validation may train on as few as ${countOf(this.#minTrainPeriods, "row")} to ` +
          `forecast ${this.horizon}. Scores are more reliable with twice the horizon or more.`,
      );
    }
    return this.#thin(folds);
  }

  #allFolds(rowCount: number): Fold[] {
    const { horizon, periodsBetweenSplits, periodsBetweenTrainTest, expandingWindow } =
      this.#params;
    const folds: Fold[] = [];
    for (let testEnd = rowCount; ; testEnd -= periodsBetweenSplits ?? horizon) {
      const testStart = testEnd - horizon;
      const trainEnd = testStart - periodsBetweenTrainTest;
      if (trainEnd < this.#minTrainPeriods) return folds.reverse();
      const trainStart = expandingWindow ? 0 : trainEnd - this.#minTrainPeriods;
      folds.push({ trainStart, trainEnd, testStart, testEnd });
    }
  }

  #thin(folds: Fold[]): Fold[] {
    const { maxSplits, useMostRecentSplits } = this.#params;
    if (maxSplits === null || folds.length <= maxSplits) return folds;
    if (useMostRecentSplits || maxSplits <= LATEST_FOLDS_KEPT) return folds.slice(-maxSplits);
    const olderCount = folds.length - LATEST_FOLDS_KEPT;
    const drawn = new Set(pythonSample(FOLD_SEED, olderCount, maxSplits - LATEST_FOLDS_KEPT));
    return folds.filter((_, index) => index >= olderCount || drawn.has(index));
  }

  #fallbackFold(rowCount: number): Fold {
    if (rowCount < 2) {
      const reason = `Cross-validation needs at least 2 rows, but got ${rowCount}. Give more data.`;
      throw new ForesailError("NOT_ENOUGH_DATA", reason);
    }
    const trainEnd = Math.min(roundHalfToEven(FALLBACK_TRAIN_SHARE * rowCount), rowCount - 1);
    const needed = this.#minTrainPeriods + this.#params.periodsBetweenTrainTest + this.horizon;
    warn(
      "TOO_SHORT_FOR_FOLDS",
      `A cross-validation fold needs ${needed} rows and there are ${rowCount}, so one fold ` +
        `trains on ${trainEnd} and tests on the rest. Give more data, or use a shorter horizon.`,
    );
    return { trainStart: 0, trainEnd, testStart: trainEnd, testEnd: rowCount };
  }
}
