import { usualSeasonalWindow } from "./multiple-stl.js";
import { rowsToDecompose, stl, subtract } from "./stl.js";

/**
 * The share of a detrended series' variance that its season explains, from 0 to 1 (Wang, Smith and
 * Hyndman 2006). It is 0 for a constant, and without more than two cycles. The values have no gaps.
 */
export function seasonalStrength(values: Float64Array, season: number): number {
  if (season < 2 || values.length < rowsToDecompose(season)) return 0;
  if (values.every((value) => value === values[0])) return 0;
  const { trend, seasonal } = stl(values, {
    season,
    seasonalWindow: usualSeasonalWindow(0),
    trendWindow: null,
    robust: false,
  });
  const detrended = subtract(values, trend);
  const remainder = subtract(detrended, seasonal);
  const total = squaresAboutMean(detrended);
  return total > 0 ? Math.max(0, 1 - squaresAboutMean(remainder) / total) : 0;
}

function squaresAboutMean(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}
