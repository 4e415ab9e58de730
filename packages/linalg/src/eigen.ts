import { type Matrix, pickColumns, zeros } from "./matrix.js";
import { reflect } from "./reflector.js";
import { type Tridiagonal, tridiagonalize } from "./tridiagonal.js";

/** Two or three steps are usual; only entries that are not finite need more than a few. */
const MOST_STEPS_PER_VALUE = 30;

export interface SymmetricEigen {
  /** From the largest to the smallest. */
  readonly values: Float64Array;
  /** Orthonormal columns, in the order of the values. */
  readonly vectors: Matrix;
}

/** The symmetric QR algorithm (Golub and Van Loan, Matrix Computations, 8.3). */
export function symmetricEigen(symmetric: Matrix): SymmetricEigen {
  const form = tridiagonalize(symmetric);
  const vectors = basisOf(form);
  diagonalize(form, vectors);
  const { diagonal } = form;
  const order = Array.from(diagonal.keys()).sort((i, j) => diagonal[j] - diagonal[i]);
  return {
    values: Float64Array.from(order, (i) => diagonal[i]),
    vectors: pickColumns(vectors, order),
  };
}

function basisOf({ diagonal, reflectors }: Tridiagonal): Matrix {
  const size = diagonal.length;
  const basis = zeros(size, size);
  for (let i = 0; i < size; i++) basis.data[i * size + i] = 1;
  // Taken from the last, each reflector leaves the leading columns as they are.
  for (let j = reflectors.length - 1; j >= 0; j--) reflect(basis, reflectors[j], j + 1);
  return basis;
}

/** Rotates `form` until its diagonal holds the eigenvalues, and `vectors` along with it. */
function diagonalize(form: Tridiagonal, vectors: Matrix): void {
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
function chaseBulge(form: Tridiagonal, vectors: Matrix, first: number, last: number): void {
  const { diagonal: d, offDiagonal: e } = form;
  const ratio = (d[last - 1] - d[last]) / (2 * e[last - 1]);
  const shift = d[last] - e[last - 1] / (ratio + (ratio < 0 ? -1 : 1) * Math.hypot(ratio, 1));
  let kept = d[first] - shift;
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const radius = Math.hypot(kept, bulge);
    if (radius === 0) return;
    const cos = kept / radius;
    const sin = bulge / radius;
    if (k > first) e[k - 1] = radius;

    const mixed = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * mixed;
    d[k + 1] -= sin * mixed;
    e[k] = cos * mixed - e[k];
    rotateColumns(vectors, k, cos, sin);
    if (k + 1 < last) {
      kept = e[k];
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
  }
}

function rotateColumns({ rows, data }: Matrix, column: number, cos: number, sin: number): void {
  const end = (column + 1) * rows;
  for (let at = column * rows; at < end; at++) {
    const left = data[at];
    const right = data[at + rows];
    data[at] = cos * left + sin * right;
    data[at + rows] = cos * right - sin * left;
  }
}
