import { type Matrix, multiply } from "@foresail/linalg";
import type { Means } from "./moments.js";
import type { Problem, RowRange } from "./problem.js";

/** y less its prediction by a model through the means, for each column of `coefficients`. */
export function residualsOf(
  { x, y }: Problem,
  means: Means,
  coefficients: Matrix,
  { start, end }: RowRange = { start: 0, end: x.rows },
): Matrix {
  const residuals = multiply(x, coefficients, { start, end, offsets: means.x });
  const { rows, data } = residuals;
  const level = means.y;
  for (let top = 0; top < data.length; top += rows) {
    for (let i = 0; i < rows; i++) data[top + i] = y[start + i] - level - data[top + i];
  }
  return residuals;
}
