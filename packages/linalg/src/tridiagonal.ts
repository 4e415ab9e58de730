import { type Block, withBlock } from "./kernels/block.js";
import type { Matrix } from "./matrix.js";
import { type Reflector, reflectorOf } from "./reflector.js";

/** A = QTQᵀ, where Q is the product of the reflectors in their order. */
export interface Tridiagonal {
  readonly diagonal: Float64Array;
  /** Entry i joins rows i and i + 1. The last is zero. */
  readonly offDiagonal: Float64Array;
  readonly reflectors: readonly Reflector[];
}

/** Householder's reduction of a symmetric matrix (Golub and Van Loan, Matrix Computations, 8.3). */
export function tridiagonalize(symmetric: Matrix): Tridiagonal {
  return withBlock(symmetric.rows, symmetric.rows, (work) => reduceIn(work, symmetric));
}

function reduceIn(work: Block, symmetric: Matrix): Tridiagonal {
  const size = symmetric.rows;
  const diagonal = new Float64Array(size);
  const offDiagonal = new Float64Array(size);
  const reflectors: Reflector[] = [];
  work.load(symmetric);
  // The kernels read these few entries above the diagonal, which must mirror the rest exactly.
  for (let j = 1; j < size; j += 2) work.set(j - 1, j, work.get(j, j - 1));
  for (let j = 0; j < size; j++) {
    diagonal[j] = work.get(j, j);
    if (j === size - 1) break;
    const reflector = reflectorOf(work.column(j, j + 1));
    offDiagonal[j] = reflector.head;
    reflectors.push(reflector);
    if (reflector.factor !== 0) work.reflectBothSides(reflector.factor, reflector.vector);
  }
  return { diagonal, offDiagonal, reflectors };
}
