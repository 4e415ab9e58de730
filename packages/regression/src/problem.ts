import { columnOf, zeros } from "@foresail/linalg";
import type { TrainingData } from "./read-input.js";

/** The data of a linear fit. */
export interface Problem extends TrainingData {
  readonly fitIntercept: boolean;
}

/** The rows from `start` up to `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** The rows of some ranges, one after another, as a problem of their own. */
export function takeRows(problem: Problem, ranges: readonly RowRange[]): Problem {
  const rows = ranges.reduce((count, { start, end }) => count + end - start, 0);
  const take = (
    source: Float64Array,
    target: Float64Array = new Float64Array(rows),
  ): Float64Array => {
    let at = 0;
    for (const { start, end } of ranges) {
      target.set(source.subarray(start, end), at);
      at += end - start;
    }
    return target;
  };
  const x = zeros(rows, problem.x.columns);
  for (let j = 0; j < x.columns; j++) take(columnOf(problem.x, j), columnOf(x, j));
  return { ...problem, x, y: take(problem.y), weights: problem.weights && take(problem.weights) };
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

/** Leaves out the rows whose weight is zero. */
export function withoutIdleRows(problem: Problem): Problem {
  const { weights } = problem;
  if (!weights?.includes(0)) return problem;
  const counted = Int32Array.from(weights.keys()).filter((row) => weights[row] > 0);
  return pickRows(problem, counted);
}
