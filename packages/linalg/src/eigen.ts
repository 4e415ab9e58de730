import { checkSize } from "./check-size.js";
import type { Block } from "./kernels/block.js";
import type { Matrix } from "./matrix.js";
import { withBasis } from "./reflector.js";
import { MOST_STEPS_PER_VALUE, radiusOf, wilkinsonShift } from "./rotation.js";
import { type Tridiagonal, tridiagonalize } from "./tridiagonal.js";
import { descendingOrder } from "./vector.js";

export interface SymmetricEigen {
  /** From the largest to the smallest. */
  readonly values: Float64Array;
  /** Orthonormal columns, in the order of the values. */
  readonly vectors: Matrix;
}

/** The symmetric QR algorithm (Golub and Van Loan, Matrix Computations, 8.3). */
export function symmetricEigen(symmetric: Matrix): SymmetricEigen {
  checkSize("The number of columns", symmetric.columns, symmetric.rows);
  const form = tridiagonalize(symmetric);
  return withBasis(symmetric, form.reflectors, (vectors) => {
    diagonalize(form, vectors);
    const order = descendingOrder(form.diagonal);
    return {
      values: Float64Array.from(order, (i) => form.diagonal[i]),
      vectors: vectors.toMatrix(order),
    };
  });
}

/** Rotates `form` until its diagonal holds the eigenvalues, and `vectors` along with it. */
function diagonalize(form: Tridiagonal, vectors: Block): void {
  const { diagonal, offDiagonal } = form;
  const norm = diagonal.reduce(
    (most, entry, i) => Math.max(most, Math.abs(entry), Math.abs(offDiagonal[i])),
    0,
  );
  const isSplitAfter = (i: number): boolean =>
    Math.abs(offDiagonal[i]) <= (Number.EPSILON / 2) * norm;

  let stepsLeft = MOST_STEPS_PER_VALUE * diagonal.length;
  for (let last = diagonal.length - 1; last > 0; last--) {
    while (!isSplitAfter(last - 1)) {
      if (stepsLeft === 0) throw new RangeError("No eigenvalues: the matrix must be finite.");
      stepsLeft--;
      let first = last - 1;
      while (first > 0 && !isSplitAfter(first - 1)) first--;
      chaseBulge(form, vectors, first, last);
    }
  }
}

/** One implicit QR step, with Wilkinson's shift, on the rows from `first` to `last`. */
function chaseBulge(form: Tridiagonal, vectors: Block, first: number, last: number): void {
  const { diagonal: d, offDiagonal: e } = form;
  let kept = d[first] - wilkinsonShift(d[last - 1], e[last - 1], d[last]);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const radius = radiusOf(kept, bulge);
    if (radius === 0) return;
    const cos = kept / radius;
    const sin = bulge / radius;
    if (k > first) e[k - 1] = radius;

    const mixed = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * mixed;
    d[k + 1] -= sin * mixed;
    e[k] = cos * mixed - e[k];
    vectors.rotate(k, k + 1, cos, sin);
    if (k + 1 < last) {
      kept = e[k];
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
  }
}
