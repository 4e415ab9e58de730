import type { Equation } from "./equation.js";
import type { EquationRequest } from "./request.js";

/** Null if there is no row to learn from. */
export function buildEquation({ series }: EquationRequest): Equation | null {
  const y = series.flatMap(({ target, rows }) => Array.from(rows, (row) => target[row]));
  if (y.length === 0) return null;
  const intercept = y.reduce((sum, value) => sum + value, 0) / y.length;
  const variance = y.reduce((sum, value) => sum + (value - intercept) ** 2, 0) / y.length;
  const error = Math.sqrt(variance);
  const errorQuantiles = Float64Array.of(error);
  return { intercept, terms: [], stages: [], variance, error, errorQuantiles, rowCount: y.length };
}
