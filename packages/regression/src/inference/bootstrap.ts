import { Cholesky, columnOf, fromColumns, gram, type Matrix, zeros } from "@foresail/linalg";
import { mersenne } from "pure-rand/generator/mersenne";
import { modelThrough } from "../linear-regressor.js";
import { centerAndWeigh, meanOf } from "../moments.js";
import type { Problem } from "../problem.js";
import { sampleWithRepeats } from "../sampling.js";
import { sortedQuantile } from "../sorted-quantile.js";
import { DEPENDENT_SHARE, type Resampling } from "./resampling.js";
import { MISS_RATE, type TermFigures, UNDETERMINED } from "./term-figures.js";

const DEFAULT_BOOTSTRAPS = 500;

/** How each term of a ridge fit varies when the rows are drawn again, with replacement. */
export function bootstrapFigures(
  problem: Problem,
  { estimates, l2 }: { readonly estimates: Float64Array; readonly l2: number },
  { resamples, seed }: Resampling,
): TermFigures[] {
  const random = mersenne(seed);
  const { x, y, means } = centerAndWeigh(problem);
  // With the intercept as a column, a resample need not be centred again.
  const ones = y.map((_, row) =>
    problem.fitIntercept ? Math.sqrt(problem.weights?.[row] ?? 1) : 0,
  );
  const columns = Array.from(means.x, (_, j) => columnOf(x, j));
  const table = fromColumns([ones, ...columns, y]);
  const buffer = new Float64Array(table.data.length);

  const refits = zeros(resamples ?? DEFAULT_BOOTSTRAPS, estimates.length);
  for (let sample = 0; sample < refits.rows; sample++) {
    const counts = sampleWithRepeats(x.rows, x.rows, random);
    const solution = solveRidge(gram(drawnRows(table, counts, buffer)), l2);
    const { coefficients, intercept } = modelThrough(means, solution.subarray(1, -1));
    [...coefficients, intercept + solution[0]].forEach((value, term) => {
      refits.data[term * refits.rows + sample] = value;
    });
  }
  return Array.from(estimates, (estimate, term) => spreadOf(columnOf(refits, term), estimate));
}

/** A row that is drawn k times is written to `buffer` once, times √k: a third less work. */
function drawnRows(table: Matrix, counts: Int32Array, buffer: Float64Array): Matrix {
  const { rows, columns, data } = table;
  const drawn = counts.map((_, row) => row).filter((row) => counts[row] > 0);
  const roots = new Float64Array(drawn).map((row) => Math.sqrt(counts[row]));
  const height = drawn.length;
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < height; i++) buffer[j * height + i] = data[j * rows + drawn[i]] * roots[i];
  }
  return { rows: height, columns, data: buffer.subarray(0, height * columns) };
}

/** From the Gram matrix of [1 X y], which it changes. Only the columns of X are penalised. */
function solveRidge(products: Matrix, l2: number): Float64Array {
  const last = products.columns - 1;
  for (let j = 1; j < last; j++) products.data[j * products.rows + j] += l2;
  const factor = new Cholesky(products, DEPENDENT_SHARE);
  for (let j = 0; j < last; j++) factor.add(j);
  return factor.solve(columnOf(products, last));
}

function spreadOf(refits: Float64Array, estimate: number): TermFigures {
  const mean = meanOf(refits, null);
  const distances = refits.map((value) => Math.abs(value - mean));
  const squares = distances.reduce((sum, distance) => sum + distance * distance, 0);
  if (squares === 0) return UNDETERMINED;
  const sorted = refits.toSorted();
  return {
    standardError: Math.sqrt(squares / (refits.length - 1)),
    pValue: distances.filter((distance) => distance >= Math.abs(estimate)).length / refits.length,
    confidenceInterval: [
      sortedQuantile(sorted, MISS_RATE / 2),
      sortedQuantile(sorted, 1 - MISS_RATE / 2),
    ],
  };
}
