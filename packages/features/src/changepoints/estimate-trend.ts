import { ForesailError, type Frame } from "@foresail/core";
import { continuousYears } from "../calendar/continuous-time.js";
import { type EstimatorName, estimatorCalled, fitColumns, predictFrom } from "../column-fit.js";
import { waves } from "../waves.js";
import { hinge } from "./hinge.js";
import { datesByRow } from "./wall-dates.js";

interface TrendSettings {
  readonly trendEstimator: EstimatorName;
  readonly yearlySeasonalityOrder: number;
}

/**
 * For each row, the value of a line that bends at some wall-clock times. It is fitted to the known
 * values beside yearly waves, which are then left out.
 */
export function estimateTrend(
  frame: Frame,
  changepoints: readonly number[],
  { trendEstimator, yearlySeasonalityOrder }: TrendSettings,
): Float64Array {
  const y = frame.targetValues();
  if (y.every(Number.isNaN)) {
    const reason = "The target has no values to estimate a trend from. Give rows that have some.";
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  const wallTimes = frame.wallTime();
  const years = continuousYears(wallTimes);
  const rows = datesByRow(wallTimes, [wallTimes[0], ...changepoints]).keys();
  const slopes = Array.from(rows, (row) => hinge(years, years[row]));

  const known = (column: Float64Array): Float64Array =>
    column.filter((_, row) => !Number.isNaN(y[row]));
  const columns = [...slopes, ...waves(years, 1, yearlySeasonalityOrder)].map(known);
  return predictFrom(fitColumns(estimatorCalled(trendEstimator), columns, known(y)), slopes);
}
