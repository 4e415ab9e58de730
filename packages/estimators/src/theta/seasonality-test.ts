import { countKnown, normalQuantile } from "@foresail/core/internal";
import { isKnown } from "../series/known-span.js";
import { laggedProducts } from "../series/lagged-products.js";
import { straightLine } from "../series/straight-line.js";

/** The test is two-sided, at the 10% level. */
const QUANTILE = 0.95;

/**
 * Whether the autocorrelation at the season's lag is beyond what those at shorter lags account for,
 * by Bartlett's formula. Missing values add nothing to the sums.
 */
export function isSeasonal(y: Float64Array, season: number): boolean {
  const { mean } = straightLine(y);
  const centred = y.map((value) => (isKnown(value) ? value - mean : 0));
  const squares = laggedProducts(centred, 0);
  if (squares === 0) return false;

  let variance = 1;
  for (let lag = 1; lag < season; lag++) {
    variance += 2 * (laggedProducts(centred, lag) / squares) ** 2;
  }
  const standardError = Math.sqrt(variance / countKnown(y));
  const correlation = laggedProducts(centred, season) / squares;
  return Math.abs(correlation) > normalQuantile(QUANTILE) * standardError;
}
