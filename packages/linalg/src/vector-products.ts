import { checkSize } from "./check-size.js";
import { withBlock } from "./kernels/block.js";
import { LASTING_SIZE } from "./kernels/workspace.js";
import { columnOf, type Matrix } from "./matrix.js";
import { addScaled, dot } from "./vector.js";

/** Av. */
export function multiplyVector(a: Matrix, vector: Float64Array): Float64Array {
  checkSize("The length of the vector", vector.length, a.columns);
  const result = new Float64Array(a.rows);
  for (let j = 0; j < a.columns; j++) {
    if (vector[j] !== 0) addScaled(result, vector[j], columnOf(a, j));
  }
  return result;
}

/** Aᵀv. */
export function transposeTimesVector(a: Matrix, vector: Float64Array): Float64Array {
  checkSize("The length of the vector", vector.length, a.rows);
  const result = new Float64Array(a.columns);
  for (let j = 0; j < a.columns; j++) result[j] = dot(columnOf(a, j), vector);
  return result;
}

/**
 * Lends `work` a faster `transposeTimesVector` for one matrix, which must not change meanwhile. It
 * gives the same bits, and is good only until `work` returns.
 */
export function withTransposeTimes<T>(
  a: Matrix,
  work: (transposeTimes: (vector: Float64Array) => Float64Array) => T,
): T {
  if (a.data.length > LASTING_SIZE) return work((vector) => transposeTimesVector(a, vector));
  return withBlock(a.rows, a.columns, (block) => {
    block.load(a);
    return work((vector) => block.transposeTimes(vector, 0, 0).slice());
  });
}
