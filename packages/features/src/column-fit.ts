import { param, type ValueOf } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import {
  type AnyRegressor,
  Lasso,
  LeastSquares,
  type LinearModel,
  type Matrix,
  Ridge,
} from "@foresail/regression";

export const estimatorParam = param.oneOf("ridge", "lasso", "ols").default("ridge");

export type EstimatorName = ValueOf<typeof estimatorParam>;

/** scikit-learn's RidgeCV, LassoCV and LinearRegression, with their defaults. */
export function estimatorCalled(name: EstimatorName): AnyRegressor {
  if (name === "ridge") return new Ridge({ alphas: [0.1, 1, 10], cv: null });
  return name === "lasso" ? new Lasso() : new LeastSquares();
}

/** Fits a linear regressor to some columns, for a block that learns from the target. */
export function fitColumns(
  regressor: AnyRegressor,
  columns: readonly Float64Array[],
  y: Float64Array,
): LinearModel {
  return fitMatrix(regressor, matrixOf(columns, y.length), y);
}

export function matrixOf(columns: readonly Float64Array[], rows: number): Matrix {
  const data = new Float64Array(rows * columns.length);
  for (const [j, column] of columns.entries()) data.set(column, j * rows);
  return { rows, columns: columns.length, data };
}

export function fitMatrix(regressor: AnyRegressor, x: Matrix, y: Float64Array): LinearModel {
  // Hinges are nearly collinear, so the descent often stops at its cap. Greykite's changepoints are
  // those of that early stop, which makes it part of the method and nothing to warn of.
  collectWarnings(() => regressor.fit(x, y));
  return regressor.linearModel ?? { coefficients: new Float64Array(x.columns), intercept: 0 };
}

/** The intercept plus the share of the model's first columns, of which there must be one. */
export function predictFrom(model: LinearModel, columns: readonly Float64Array[]): Float64Array {
  const values = new Float64Array(columns[0].length).fill(model.intercept);
  for (const [j, column] of columns.entries()) {
    const coefficient = model.coefficients[j];
    for (let row = 0; row < values.length; row++) values[row] += coefficient * column[row];
  }
  return values;
}
