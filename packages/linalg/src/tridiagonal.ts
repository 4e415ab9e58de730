import { columnOf, copyOf, type Matrix } from "./matrix.js";
import { type Reflector, reflectorOf } from "./reflector.js";
import { addScaled, dot } from "./vector.js";

/** A = QTQᵀ, where Q is the product of the reflectors in their order. */
export interface Tridiagonal {
  readonly diagonal: Float64Array;
  /** Entry i joins rows i and i + 1. The last is zero. */
  readonly offDiagonal: Float64Array;
  readonly reflectors: readonly Reflector[];
}

/** Householder's reduction of a symmetric matrix (Golub and Van Loan, Matrix Computations, 8.3). */
export function tridiagonalize(symmetric: Matrix): Tridiagonal {
  const size = symmetric.rows;
  const work = copyOf(symmetric);
  const diagonal = new Float64Array(size);
  const offDiagonal = new Float64Array(size);
  const reflectors: Reflector[] = [];
  for (let j = 0; j < size; j++) {
    const column = columnOf(work, j);
    diagonal[j] = column[j];
    if (j === size - 1) break;
    const reflector = reflectorOf(column.subarray(j + 1));
    offDiagonal[j] = reflector.head;
    reflectors.push(reflector);
    if (reflector.factor !== 0) reflectBothSides(work, reflector);
  }
  return { diagonal, offDiagonal, reflectors };
}

/** Turns the trailing block B into HBH = B − vwᵀ − wvᵀ. Only the lower triangle is kept. */
function reflectBothSides(matrix: Matrix, { vector: v, factor }: Reflector): void {
  const { rows, data } = matrix;
  const { length } = v;
  const w = new Float64Array(length);
  addScaled(w, factor, trailingBlockTimes(matrix, v));
  addScaled(w, (-factor / 2) * dot(w, v), v);

  const corner = (rows - length) * (rows + 1);
  for (let j = 0; j < length; j++) {
    const top = corner + j * rows;
    const vj = v[j];
    const wj = w[j];
    for (let i = j; i < length; i++) data[top + i] -= v[i] * wj + w[i] * vj;
  }
}

function trailingBlockTimes({ rows, data }: Matrix, v: Float64Array): Float64Array {
  const { length } = v;
  const product = new Float64Array(length);
  const corner = (rows - length) * (rows + 1);
  for (let j = 0; j < length; j++) {
    const top = corner + j * rows;
    const vj = v[j];
    let sum = data[top + j] * vj;
    for (let i = j + 1; i < length; i++) {
      const entry = data[top + i];
      sum += entry * v[i];
      product[i] += entry * vj;
    }
    product[j] += sum;
  }
  return product;
}
