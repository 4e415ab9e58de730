import { ForesailError, type Frame, type PanelSeries, warn } from "@foresail/core";
import { countOf, nameSeries, quote } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";
import { checkedFolds, isUsable } from "@foresail/model-selection/internal";
import type { BacktestParams } from "./scoring-options.js";

const USUAL_FOLDS = 5;
/** A fold that learns from less would fail most models, or favour the simplest. */
const FEWEST_TRAINING_ROWS = 8;

/** The rows of a series up to its origin, and its folds, oldest first. A lone series has no name. */
export interface FoldedSeries extends PanelSeries {
  readonly folds: readonly Fold[];
}

type Settings = BacktestParams & { readonly horizon: number };

/** Gives each series its folds, which are the same for every pipeline. Some may get none. */
export function planFolds(series: readonly PanelSeries[], settings: Settings): FoldedSeries[] {
  const planned = series.map((each) => ({ ...each, folds: foldsOf(each, settings) }));
  if (settings.nFolds === null) reportFewerFolds(planned);
  if (settings.missingMode === "error") planned.forEach(requireActuals);
  else reportMissingActuals(planned);

  const usable = planned.map(({ folds, ...each }) => ({
    ...each,
    folds: folds.filter((fold) => isUsable(each.frame, fold)),
  }));
  reportUnscored(usable, settings.horizon);
  return usable;
}

function foldsOf({ name, frame }: PanelSeries, settings: Settings): readonly Fold[] {
  const { nFolds, horizon, mode } = settings;
  if (typeof nFolds === "object" && nFolds !== null) {
    const inOrder = nFolds.toSorted((a, b) => a.trainEnd - b.trainEnd);
    return checkedFolds({ horizon, split: () => inOrder }, frame.length);
  }
  const stride = settings.stride ?? horizon;
  const count = nFolds ?? usualFoldCount(frame.length, horizon, stride);
  const firstOrigin = frame.length - horizon - (count - 1) * stride;
  if (count > 0 && firstOrigin < 1) {
    throw new ForesailError(
      "NOT_ENOUGH_DATA",
      `${countOf(count, "fold")} need ${frame.length - firstOrigin + 1} rows, and ` +
        `${subject(name)} has ${frame.length}. Use fewer folds, or a shorter stride or horizon.`,
      { option: "nFolds" },
    );
  }
  return Array.from({ length: count }, (_, index) => {
    const shift = index * stride;
    const testStart = firstOrigin + shift;
    const trainStart = mode === "constant" ? shift : 0;
    return { trainStart, trainEnd: testStart, testStart, testEnd: testStart + horizon };
  });
}

function usualFoldCount(rows: number, horizon: number, stride: number): number {
  if (rows <= horizon) return 0;
  const spare = rows - horizon - Math.max(horizon, FEWEST_TRAINING_ROWS);
  return Math.min(USUAL_FOLDS, 1 + Math.floor(Math.max(0, spare) / stride));
}

function reportFewerFolds(series: readonly FoldedSeries[]): void {
  const short = series.filter(({ folds }) => folds.length > 0 && folds.length < USUAL_FOLDS);
  if (short.length === 0) return;
  const [{ name, folds }] = short;
  warn(
    "FEWER_FOLDS",
    `There is room for only ${folds.length} of ${USUAL_FOLDS} folds in ` +
      `${subject(name, short.length)}, so the scores are less sure.`,
  );
}

function requireActuals({ name, frame, folds }: FoldedSeries): void {
  const row = firstMissingActual(frame, folds);
  if (row === undefined) return;
  throw new ForesailError(
    "MISSING_VALUE",
    `The backtest scores ${frame.timestamp(row)}, where ${subject(name)} has no value of ` +
      `${quote(frame.target)}. Give one, or set missingMode to "ignore" to score the other rows.`,
    { option: "missingMode" },
  );
}

function reportMissingActuals(series: readonly FoldedSeries[]): void {
  const gaps = series.flatMap(({ name, frame, folds }) => {
    const row = firstMissingActual(frame, folds);
    return row === undefined ? [] : { name, time: frame.timestamp(row) };
  });
  if (gaps.length === 0) return;
  const where = subject(gaps[0].name, gaps.length);
  warn("UNSCORED_ROWS", `Rows with no value are not scored in ${where}, from ${gaps[0].time} on.`);
}

function firstMissingActual(frame: Frame, folds: readonly Fold[]): number | undefined {
  for (const { testStart, testEnd } of folds) {
    const offset = frame.targetValues().subarray(testStart, testEnd).findIndex(Number.isNaN);
    if (offset >= 0) return testStart + offset;
  }
  return undefined;
}

function reportUnscored(series: readonly FoldedSeries[], horizon: number): void {
  const unscored = series.filter(({ folds }) => folds.length === 0);
  if (unscored.length === 0) return;
  const where = subject(unscored[0].name, unscored.length);
  const finding = `There are too few values to backtest ${countOf(horizon, "step")} in ${where}.`;
  if (unscored.length < series.length) {
    warn("UNSCORED_SERIES", `${finding} The scores are those of the others.`);
    return;
  }
  const reason = `${finding} Give more data, or use a shorter horizon.`;
  throw new ForesailError("NOT_ENOUGH_DATA", reason, { option: "horizon" });
}

function subject(name: string, count = 1): string {
  return name === "" && count === 1 ? "the series" : nameSeries(name, count);
}
