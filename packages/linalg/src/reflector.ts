import type { Matrix } from "./matrix.js";

/** Smaller numbers are close to losing digits to underflow, which would skew a reflection. */
const NEGLIGIBLE = 1e-290;

/** The Householder reflection I − factor·vvᵀ, which acts on the last `vector.length` rows. */
export interface Reflector {
  readonly vector: Float64Array;
  readonly factor: number;
  /** The first entry of the reflected x. The others are zero. */
  readonly head: number;
}

/** The reflection that takes `x` to a multiple of the first unit vector. */
export function reflectorOf(x: Float64Array): Reflector {
  let largest = 0;
  for (let i = 1; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  if (largest < NEGLIGIBLE) return { vector: new Float64Array(x.length), factor: 0, head: x[0] };

  largest = Math.max(largest, Math.abs(x[0]));
  let squares = 0;
  for (let i = 0; i < x.length; i++) squares += (x[i] / largest) ** 2;
  // The sign opposite to that of x[0] keeps the subtraction below free of cancellation.
  const head = (x[0] > 0 ? -largest : largest) * Math.sqrt(squares);
  const pivot = x[0] - head;
  const vector = new Float64Array(x.length);
  vector[0] = 1;
  for (let i = 1; i < x.length; i++) vector[i] = x[i] / pivot;
  return { vector, factor: -pivot / head, head };
}

/** Reflects the columns of `matrix` from `firstColumn` on, in place. */
export function reflect(matrix: Matrix, { vector, factor }: Reflector, firstColumn = 0): void {
  if (factor === 0) return;
  const { rows, columns, data } = matrix;
  const { length } = vector;
  // Columns go in pairs, which share the loads of the vector. An odd one is paired with itself.
  for (let j = firstColumn; j < columns; j += 2) {
    const first = (j + 1) * rows - length;
    const second = j + 1 < columns ? first + rows : first;
    let firstSum = 0;
    let secondSum = 0;
    for (let i = 0; i < length; i++) {
      const v = vector[i];
      firstSum += v * data[first + i];
      secondSum += v * data[second + i];
    }
    const firstStep = factor * firstSum;
    const secondStep = second === first ? 0 : factor * secondSum;
    for (let i = 0; i < length; i++) {
      const v = vector[i];
      data[first + i] -= firstStep * v;
      data[second + i] -= secondStep * v;
    }
  }
}
