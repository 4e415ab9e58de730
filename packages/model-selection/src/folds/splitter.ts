import { ForesailError } from "@foresail/core";
import { countOf, Param } from "@foresail/core/internal";
import type { Fold } from "./fold.js";

/** Cuts a series into folds for cross-validation. */
export interface Splitter {
  /** The number of steps that candidates are set up to forecast. */
  readonly horizon: number;
  split(rowCount: number): readonly Fold[];
}

export const splitterParam: Param<Splitter> = new Param({
  forms: ["a splitter, such as new RollingSplit({ horizon: 30 })"],
  matches(value) {
    const { horizon = 0, split } = (value ?? {}) as Partial<Splitter>;
    return Number.isInteger(horizon) && horizon >= 1 && typeof split === "function";
  },
  read: (value) => value as Splitter,
});

/** A splitter's folds, checked so that none can be scored on rows that it was fitted on. */
export function checkedFolds(splitter: Splitter, rowCount: number): readonly Fold[] {
  const folds = splitter.split(rowCount);
  const rows = countOf(rowCount, "row");
  if (folds.length === 0) {
    const reason = `The splitter made no folds of ${rows}. Give more data, or use smaller folds.`;
    throw new ForesailError("NOT_ENOUGH_DATA", reason, { option: "cv" });
  }
  const wrong = folds.find((fold) => !isInOrder(fold, rowCount));
  if (!wrong) return folds;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The splitter made the fold ${JSON.stringify(wrong)} of ${rows}. A fold needs whole numbers ` +
      `with 0 <= trainStart < trainEnd <= testStart < testEnd <= ${rowCount}.`,
    { option: "cv" },
  );
}

function isInOrder({ trainStart, trainEnd, testStart, testEnd }: Fold, rowCount: number): boolean {
  const areWhole = [trainStart, trainEnd, testStart, testEnd].every(Number.isInteger);
  const canTrain = trainStart >= 0 && trainStart < trainEnd;
  const canTest = testStart < testEnd && testEnd <= rowCount;
  return areWhole && canTrain && canTest && trainEnd <= testStart;
}
