import { withBlock } from "./kernels/block.js";
import type { Matrix } from "./matrix.js";
import { type Reflector, reflect, reflectorOf } from "./reflector.js";

/** A = UBVᵀ, where U and V are the products of the left and the right reflectors in their order. */
interface Bidiagonal {
  readonly diagonal: Float64Array;
  /** Entry i lies in row i and column i + 1. The last is zero. */
  readonly offDiagonal: Float64Array;
  readonly leftReflectors: readonly Reflector[];
  readonly rightReflectors: readonly Reflector[];
}

/** Householder's reduction of a matrix that is not wide (Golub and Van Loan, Matrix Computations, 5.4). */
export function bidiagonalize(a: Matrix): Bidiagonal {
  const { rows, columns } = a;
  const diagonal = new Float64Array(columns);
  const offDiagonal = new Float64Array(columns);
  const leftReflectors: Reflector[] = [];
  const rightReflectors: Reflector[] = [];
  withBlock(rows, columns, (work) => {
    work.load(a);
    for (let j = 0; j < columns; j++) {
      const left = reflectorOf(work.column(j, j));
      reflect(work, left, j + 1);
      diagonal[j] = left.head;
      leftReflectors.push(left);
      if (j === columns - 1) break;

      const row = new Float64Array(columns - j - 1);
      for (let k = 0; k < row.length; k++) row[k] = work.get(j, j + 1 + k);
      const right = reflectorOf(row);
      work.addRowProjection(-right.factor, right.vector, j + 1, j + 1);
      offDiagonal[j] = right.head;
      rightReflectors.push(right);
    }
  });
  return { diagonal, offDiagonal, leftReflectors, rightReflectors };
}
