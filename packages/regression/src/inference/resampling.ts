import { zeros } from "@foresail/linalg";
import type { Problem } from "../problem.js";

/** A column with less than this share of its square unexplained is a sum of the earlier ones. */
export const DEPENDENT_SHARE = 1e-11;

export interface Resampling {
  /** Null leaves the number to the method. */
  readonly resamples: number | null;
  readonly seed: number;
}

/** Some rows as a problem of their own. */
export function pickRows(problem: Problem, rows: Int32Array): Problem {
  const { rows: height, columns, data } = problem.x;
  const x = zeros(rows.length, columns);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows.length; i++) x.data[j * rows.length + i] = data[j * height + rows[i]];
  }
  const pick = (values: Float64Array): Float64Array => Float64Array.from(rows, (i) => values[i]);
  return { ...problem, x, y: pick(problem.y), weights: problem.weights && pick(problem.weights) };
}
