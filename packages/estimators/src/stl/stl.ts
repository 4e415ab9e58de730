import { quickselect } from "simple-statistics";
import { CycleSmoother, nextOdd } from "./cycle-smoother.js";
import { Loess, taper } from "./loess.js";

/** Passes of the inner loop, as in R. A robust fit weighs the rows anew before each but the first. */
const PASSES = { plain: 2, robust: 16 };
/** A remainder of this many times the median one gets no weight. */
const OUTLIER_MEDIANS = 6;

export interface StlSettings {
  /** The rows in one cycle, at least 2. */
  readonly season: number;
  /** The cycles that each seasonal value is smoothed over, an odd number; or all of them alike. */
  readonly seasonalWindow: number | "periodic";
  /** The rows that the trend is smoothed over, an odd number. Null follows the paper's rule. */
  readonly trendWindow: number | null;
  readonly robust: boolean;
}

interface StlParts {
  readonly trend: Float64Array;
  readonly seasonal: Float64Array;
}

/** STL needs more than two cycles. */
export function rowsToDecompose(season: number): number {
  return 2 * season + 1;
}

/**
 * Seasonal-trend decomposition by loess (Cleveland, Cleveland, McRae and Terpenning 1990), with the
 * defaults of R's `stl`. The values have no gaps.
 */
export function stl(values: Float64Array, settings: StlSettings): StlParts {
  const { length } = values;
  const { season, seasonalWindow, robust } = settings;
  const window = seasonalWindow === "periodic" ? 10 * length + 1 : seasonalWindow;
  const trendWindow =
    settings.trendWindow ?? nextOdd(Math.ceil((1.5 * season) / (1 - 1.5 / window)));
  const cycleSmoother = new CycleSmoother(length, season, window);
  const trendSmoother = new Loess(length, trendWindow, 1);

  const trend = new Float64Array(length);
  const seasonal = new Float64Array(length);
  const rest = new Float64Array(length);
  const weights = robust ? new Float64Array(length).fill(1) : null;
  for (let pass = 0; pass < (robust ? PASSES.robust : PASSES.plain); pass++) {
    if (weights && pass > 0) weighRemainders(subtract(rest, trend, rest), weights);
    cycleSmoother.smooth(subtract(values, trend, rest), weights, seasonal);
    trendSmoother.smooth(subtract(values, seasonal, rest), weights, trend);
  }
  if (seasonalWindow === "periodic") averageByPhase(seasonal, season);
  return { trend, seasonal };
}

/** Writes `from` − `amounts` to `output`, which may be either of them, and returns it. */
export function subtract(
  from: Float64Array,
  amounts: Float64Array,
  output: Float64Array = new Float64Array(from.length),
): Float64Array {
  for (let row = 0; row < from.length; row++) output[row] = from[row] - amounts[row];
  return output;
}

function weighRemainders(remainders: Float64Array, weights: Float64Array): void {
  for (let row = 0; row < weights.length; row++) weights[row] = Math.abs(remainders[row]);
  const bandwidth = OUTLIER_MEDIANS * medianByReordering(weights);
  for (let row = 0; row < weights.length; row++) {
    weights[row] = taper(Math.abs(remainders[row]), bandwidth, 2);
  }
}

function medianByReordering(values: Float64Array): number {
  const middle = values.length >> 1;
  quickselect(values as unknown as number[], middle);
  if (values.length % 2 === 1) return values[middle];
  let below = values[0];
  for (let row = 1; row < middle; row++) below = Math.max(below, values[row]);
  return (below + values[middle]) / 2;
}

function averageByPhase(values: Float64Array, season: number): void {
  for (let phase = 0; phase < season; phase++) {
    let sum = 0;
    for (let row = phase; row < values.length; row += season) sum += values[row];
    const mean = sum / Math.ceil((values.length - phase) / season);
    for (let row = phase; row < values.length; row += season) values[row] = mean;
  }
}
