import { Lasso, LeastSquares } from "@foresail/regression";
import { type EstimatorName, estimatorCalled, fitColumns } from "../column-fit.js";

export interface AdaptiveLassoSettings {
  readonly initialEstimator: EstimatorName;
  /** From 0 to 1, or null to choose the penalty by cross-validation. */
  readonly strength: number | null;
  /** The powers of ten between the weakest penalty and the one that keeps nothing. */
  readonly penaltyDecades: number;
}

/**
 * Coefficients by the adaptive lasso (Zou 2006): a first fit rescales the columns, so that the
 * lasso penalises the promising ones less.
 */
export function adaptiveLasso(
  columns: readonly Float64Array[],
  y: Float64Array,
  { initialEstimator, strength, penaltyDecades }: AdaptiveLassoSettings,
): Float64Array {
  const coefficients = new Float64Array(columns.length);
  if (strength === 1) return coefficients;
  if (strength === 0) return fitColumns(new LeastSquares(), columns, y).coefficients;

  const firstFit = fitColumns(estimatorCalled(initialEstimator), columns, y);
  const weights = firstFit.coefficients.map(Math.abs);
  const promising = [...weights.keys()].filter((j) => weights[j] > 0);
  const weighted = promising.map((j) => columns[j].map((value) => value * weights[j]));
  const strongest = strongestPenalty(weighted, y);
  if (strongest === 0) return coefficients;

  const alpha = strength === null ? null : strongest * 10 ** (-penaltyDecades * (1 - strength));
  const secondFit = fitColumns(new Lasso({ alpha }), weighted, y);
  for (const [index, j] of promising.entries()) {
    coefficients[j] = secondFit.coefficients[index] * weights[j];
  }
  return coefficients;
}

/** The smallest penalty at which the lasso keeps no column. */
function strongestPenalty(columns: readonly Float64Array[], y: Float64Array): number {
  const mean = y.reduce((sum, value) => sum + value, 0) / y.length;
  const covariances = columns.map((column) =>
    Math.abs(column.reduce((sum, value, row) => sum + value * (y[row] - mean), 0)),
  );
  return Math.max(0, ...covariances) / y.length;
}
