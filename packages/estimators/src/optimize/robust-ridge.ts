import { Cholesky, columnOf, gram, type Matrix, multiplyVector, zeros } from "@foresail/linalg";
import { quickselect } from "simple-statistics";

const DEPENDENCE = 1e-10;
/** Where most rows are fitted exactly, the others still count up to this share of the mean error. */
const LEAST_THRESHOLD = 0.1;

interface RidgeProblem {
  /** The terms, and then the target as the last column. */
  readonly table: Matrix;
  /** For each term, the inverse of its coefficient's prior variance. */
  readonly penalties: Float64Array;
  /** How often the rows are weighted anew by their errors. */
  readonly rounds: number;
  readonly weights?: Float64Array;
}

/**
 * Ridge regression under a Huber-like loss: a row's weight falls with its error once that passes
 * the median. Penalties are scaled by the error variance, so a series with no noise is fitted exactly.
 */
export function robustRidge({ table, penalties, rounds, weights }: RidgeProblem): Float64Array {
  const given = weights ?? new Float64Array(table.rows).fill(1);
  let errors = columnOf(table, penalties.length);
  let current = given;
  for (let round = 0; ; round++) {
    const variance = meanSquare(errors, current);
    const coefficients = solve(table, current, penalties, variance);
    if (round === rounds) return coefficients;
    errors = multiplyVector(table, Float64Array.of(...coefficients, -1));
    current = huberWeights(errors, given);
  }
}

function solve(
  table: Matrix,
  weights: Float64Array,
  penalties: Float64Array,
  variance: number,
): Float64Array {
  const size = penalties.length;
  const products = gram(table, { rowScales: weights.map(Math.sqrt) });
  const normal = zeros(size, size);
  for (let term = 0; term < size; term++) {
    const column = columnOf(normal, term);
    column.set(columnOf(products, term).subarray(0, size));
    column[term] += penalties[term] * variance;
  }
  return Cholesky.of(normal, DEPENDENCE).solve(columnOf(products, size).subarray(0, size));
}

function meanSquare(errors: Float64Array, weights: Float64Array): number {
  let sum = 0;
  let total = 0;
  for (let row = 0; row < errors.length; row++) {
    sum += weights[row] * errors[row] * errors[row];
    total += weights[row];
  }
  return sum / total;
}

function huberWeights(errors: Float64Array, given: Float64Array): Float64Array {
  const sizes = new Array<number>(errors.length);
  let sum = 0;
  for (let row = 0; row < errors.length; row++) {
    sizes[row] = Math.abs(errors[row]);
    sum += sizes[row];
  }
  const middle = sizes.length >> 1;
  quickselect(sizes, middle);
  const threshold = Math.max(sizes[middle], (LEAST_THRESHOLD * sum) / sizes.length);
  const weights = given.slice();
  for (let row = 0; row < errors.length; row++) {
    const size = Math.abs(errors[row]);
    if (size > threshold) weights[row] *= threshold / size;
  }
  return weights;
}
