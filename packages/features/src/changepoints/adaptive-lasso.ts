import { collectWarnings } from "@foresail/core/internal";
import { type AnyRegressor, Lasso, LeastSquares, type Matrix, Ridge } from "@foresail/regression";

export interface AdaptiveLassoSettings {
  readonly initialEstimator: "ridge" | "lasso" | "ols";
  /** From 0 to 1, or null to choose the penalty by cross-validation. */
  readonly strength: number | null;
}

/** The powers of ten between the weakest penalty and the one that keeps nothing. */
const PENALTY_DECADES = 6;

/**
 * Coefficients by the adaptive lasso (Zou 2006): a first fit rescales the columns, so that the
 * lasso penalises the promising ones less.
 */
export function adaptiveLasso(
  columns: readonly Float64Array[],
  y: Float64Array,
  { initialEstimator, strength }: AdaptiveLassoSettings,
): Float64Array {
  if (strength === 1) return new Float64Array(columns.length);
  if (strength === 0) return coefficientsOf(new LeastSquares(), columns, y);

  const weights = coefficientsOf(firstFit(initialEstimator), columns, y).map(Math.abs);
  const weighted = columns.map((column, j) => column.map((value) => value * weights[j]));
  const strongest = strongestPenalty(weighted, y);
  if (strongest === 0) return new Float64Array(columns.length);
  const alpha = strength === null ? null : strongest * 10 ** (-PENALTY_DECADES * (1 - strength));
  return coefficientsOf(new Lasso({ alpha }), weighted, y).map((value, j) => value * weights[j]);
}

function firstFit(name: AdaptiveLassoSettings["initialEstimator"]): AnyRegressor {
  if (name === "ridge") return new Ridge({ alphas: [0.1, 1, 10], cv: null });
  return name === "lasso" ? new Lasso() : new LeastSquares();
}

/** The smallest penalty at which the lasso keeps no column. */
function strongestPenalty(columns: readonly Float64Array[], y: Float64Array): number {
  const mean = y.reduce((sum, value) => sum + value, 0) / y.length;
  const covariances = columns.map((column) =>
    Math.abs(column.reduce((sum, value, row) => sum + value * (y[row] - mean), 0)),
  );
  return Math.max(...covariances) / y.length;
}

function coefficientsOf(
  regressor: AnyRegressor,
  columns: readonly Float64Array[],
  y: Float64Array,
): Float64Array {
  const x: Matrix = {
    rows: y.length,
    columns: columns.length,
    data: new Float64Array(y.length * columns.length),
  };
  for (const [j, column] of columns.entries()) x.data.set(column, j * y.length);
  // Hinges are nearly collinear, so the descent often stops at its cap. Greykite's changepoints are
  // those of that early stop, which makes it part of the method and nothing to warn of.
  collectWarnings(() => regressor.fit(x, y));
  return regressor.linearModel?.coefficients ?? new Float64Array(columns.length);
}
