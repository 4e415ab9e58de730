import { Lasso, LeastSquares, type Matrix } from "@foresail/regression";
import { type EstimatorName, estimatorCalled, fitMatrix, matrixOf } from "../column-fit.js";

interface AdaptiveLassoSettings {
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
  const x = matrixOf(columns, y.length);
  if (strength === 0) return fitMatrix(new LeastSquares(), x, y).coefficients;

  const firstFit = fitMatrix(estimatorCalled(initialEstimator), x, y);
  const weights = firstFit.coefficients.map(Math.abs);
  const promising = [...weights.keys()].filter((j) => weights[j] > 0);
  const weighted = reweigh(x, promising, weights);
  const strongest = strongestPenalty(weighted, y);
  if (strongest === 0) return coefficients;

  const alpha = strength === null ? null : strongest * 10 ** (-penaltyDecades * (1 - strength));
  const secondFit = fitMatrix(new Lasso({ alpha }), weighted, y);
  for (const [index, j] of promising.entries()) {
    coefficients[j] = secondFit.coefficients[index] * weights[j];
  }
  return coefficients;
}

/** The kept columns, each times its weight. They are written over x, which is then spent. */
function reweigh({ rows, data }: Matrix, kept: readonly number[], weights: Float64Array): Matrix {
  for (let place = 0; place < kept.length; place++) {
    const from = kept[place] * rows;
    const weight = weights[kept[place]];
    for (let row = 0; row < rows; row++) data[place * rows + row] = data[from + row] * weight;
  }
  return { rows, columns: kept.length, data: data.subarray(0, rows * kept.length) };
}

/** The smallest penalty at which the lasso keeps no column. */
function strongestPenalty({ rows, data }: Matrix, y: Float64Array): number {
  const mean = y.reduce((sum, value) => sum + value, 0) / rows;
  let steepest = 0;
  for (let top = 0; top < data.length; top += rows) {
    let slope = 0;
    for (let row = 0; row < rows; row++) slope += data[top + row] * (y[row] - mean);
    steepest = Math.max(steepest, Math.abs(slope));
  }
  return steepest / rows;
}
