import { ForesailError, type Frame } from "@foresail/core";
import { countOf } from "@foresail/core/internal";

/** Rows to fit on and later rows to score on, counted from 0. The ends are not included. */
export interface Fold {
  readonly trainStart: number;
  readonly trainEnd: number;
  readonly testStart: number;
  readonly testEnd: number;
}

/** The fold that scores the last `horizon` rows, as a backtest does. */
export function lastFold(rowCount: number, horizon: number, gap: number): Fold {
  const testStart = rowCount - horizon;
  const trainEnd = testStart - gap;
  if (trainEnd >= 1) return { trainStart: 0, trainEnd, testStart, testEnd: rowCount };
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `The backtest holds back ${countOf(horizon + gap, "row")} of ${rowCount}, which leaves none ` +
      "to train on. Give more data, or hold back fewer.",
    { option: "horizon" },
  );
}

export function hasActuals(frame: Frame, start: number, end: number): boolean {
  return frame.targetValues().subarray(start, end).some(Number.isFinite);
}

/** Whether a fold has something to learn from and something to score, whatever the candidate. */
export function isUsable(frame: Frame, fold: Fold): boolean {
  const canTrain = hasActuals(frame, fold.trainStart, fold.trainEnd);
  return canTrain && hasActuals(frame, fold.testStart, fold.testEnd);
}

/** `2024-01-01 to 2024-01-31`. */
export function describeTestRows(frame: Frame, { testStart, testEnd }: Fold): string {
  return `${frame.timestamp(testStart)} to ${frame.timestamp(testEnd - 1)}`;
}
