import { bidiagonalize } from "./bidiagonal.js";
import type { Block } from "./kernels/block.js";
import { type Matrix, transpose } from "./matrix.js";
import { withBasis } from "./reflector.js";
import { MOST_STEPS_PER_VALUE, rotationOf, wilkinsonShift } from "./rotation.js";
import { descendingOrder, maxAbs } from "./vector.js";

/** Beside a largest entry of 1, this is far below rounding, and its powers do not yet underflow. */
const NEGLIGIBLE = 1e-60;

/** A = left·diag(values)·rightᵀ, with min(rows, columns) values from the largest down. */
interface Svd {
  readonly left: Matrix;
  readonly values: Float64Array;
  readonly right: Matrix;
}

/** left·B·rightᵀ, for the B with diagonal `d` and `e` above it. Rotations leave the product as it is. */
interface Factors {
  readonly left: Block;
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly right: Block;
}

/**
 * The thin singular value decomposition (Golub and Van Loan, Matrix Computations, 8.6). Reduce a
 * tall matrix with `triangularFactor` first.
 */
export function svd(a: Matrix): Svd {
  if (a.rows < a.columns) {
    const { left, values, right } = svd(transpose(a));
    return { left: right, values, right: left };
  }
  const { diagonal, offDiagonal, leftReflectors, rightReflectors } = bidiagonalize(a);
  const scale = Math.max(maxAbs(diagonal), maxAbs(offDiagonal));
  if (!Number.isFinite(scale))
    throw new RangeError("No singular values: the matrix must be finite.");
  const [d, e] = [diagonal, offDiagonal].map((band) => band.map((entry) => entry / (scale || 1)));

  return withBasis(a, leftReflectors, (left) =>
    withBasis({ rows: a.columns, columns: a.columns }, rightReflectors, (right) => {
      diagonalize({ left, d, e, right });
      for (let j = 0; j < d.length; j++) {
        if (d[j] < 0) negate(right.column(j));
      }
      const values = d.map((value) => Math.abs(value) * scale);
      const order = descendingOrder(values);
      return {
        left: left.toMatrix(order),
        values: Float64Array.from(order, (j) => values[j]),
        right: right.toMatrix(order),
      };
    }),
  );
}

function negate(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = -values[i];
}

function diagonalize(factors: Factors): void {
  const { d, e } = factors;
  let stepsLeft = MOST_STEPS_PER_VALUE * d.length;
  for (let last = d.length - 1; last > 0; last--) {
    while (!isLost(e[last - 1], d[last - 1], d[last])) {
      if (stepsLeft === 0) throw new RangeError("The singular values did not converge.");
      stepsLeft--;
      let first = last - 1;
      while (first > 0 && !isLost(e[first - 1], d[first - 1], d[first])) first--;
      if (first > 0) e[first - 1] = 0;
      // A zero on the diagonal would stop the bulge, but it lets the matrix be split there.
      let zero = last;
      while (zero >= first && !isLost(d[zero], zero > first ? e[zero - 1] : 0, e[zero])) zero--;
      if (zero < first) chaseBulge(factors, first, last);
      else if (zero < last) clearRow(factors, zero, last);
      else clearColumn(factors, first, last);
    }
    e[last - 1] = 0;
  }
}

/** Whether an entry is mere rounding beside its two neighbours. */
function isLost(entry: number, before: number, after: number): boolean {
  return Math.abs(entry) <= NEGLIGIBLE + Number.EPSILON * (Math.abs(before) + Math.abs(after));
}

/** One implicit QR step on BᵀB, with Wilkinson's shift, on the rows from `first` to `last`. */
function chaseBulge({ left, d, e, right }: Factors, first: number, last: number): void {
  const above = last - 1 > first ? e[last - 2] : 0;
  const shift = wilkinsonShift(
    d[last - 1] * d[last - 1] + above * above,
    d[last - 1] * e[last - 1],
    d[last] * d[last] + e[last - 1] * e[last - 1],
  );
  let kept = d[first] * d[first] - shift;
  let bulge = d[first] * e[first];
  for (let k = first; k < last; k++) {
    const ofColumns = rotationOf(kept, bulge);
    if (k > first) e[k - 1] = ofColumns.radius;
    kept = ofColumns.cos * d[k] + ofColumns.sin * e[k];
    e[k] = ofColumns.cos * e[k] - ofColumns.sin * d[k];
    bulge = ofColumns.sin * d[k + 1];
    d[k + 1] *= ofColumns.cos;
    right.rotate(k, k + 1, ofColumns.cos, ofColumns.sin);

    const ofRows = rotationOf(kept, bulge);
    d[k] = ofRows.radius;
    kept = ofRows.cos * e[k] + ofRows.sin * d[k + 1];
    d[k + 1] = ofRows.cos * d[k + 1] - ofRows.sin * e[k];
    bulge = ofRows.sin * e[k + 1];
    e[k + 1] *= ofRows.cos;
    left.rotate(k, k + 1, ofRows.cos, ofRows.sin);
  }
  e[last - 1] = kept;
}

/** Empties a row with a zero on the diagonal, by pushing its other entry out to the right. */
function clearRow({ left, d, e }: Factors, row: number, last: number): void {
  let bulge = e[row];
  d[row] = 0;
  e[row] = 0;
  for (let k = row + 1; k <= last; k++) {
    const { cos, sin, radius } = rotationOf(d[k], bulge);
    d[k] = radius;
    bulge = -sin * e[k];
    e[k] *= cos;
    left.rotate(k, row, cos, sin);
  }
}

/** Empties the last column likewise, by pushing its other entry out at the top. */
function clearColumn({ d, e, right }: Factors, first: number, last: number): void {
  let bulge = e[last - 1];
  d[last] = 0;
  e[last - 1] = 0;
  for (let k = last - 1; k >= first; k--) {
    const { cos, sin, radius } = rotationOf(d[k], bulge);
    d[k] = radius;
    right.rotate(k, last, cos, sin);
    if (k === first) break;
    bulge = -sin * e[k - 1];
    e[k - 1] *= cos;
  }
}
