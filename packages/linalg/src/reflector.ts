import { type Block, withBlock } from "./kernels/block.js";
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
  for (let i = 0; i < x.length; i++) {
    const scaled = x[i] / largest;
    squares += scaled * scaled;
  }
  // The sign opposite to that of x[0] keeps the subtraction below free of cancellation.
  const head = (x[0] > 0 ? -largest : largest) * Math.sqrt(squares);
  const pivot = x[0] - head;
  const vector = new Float64Array(x.length);
  vector[0] = 1;
  for (let i = 1; i < x.length; i++) vector[i] = x[i] / pivot;
  return { vector, factor: -pivot / head, head };
}

/** Reflects the columns of `block` from `firstColumn` on, in place. */
export function reflect(block: Block, { vector, factor }: Reflector, firstColumn = 0): void {
  if (factor !== 0) block.addProjection(-factor, vector, block.rows - vector.length, firstColumn);
}

/** Lends the first `columns` columns of the product of ever shorter reflectors. */
export function withBasis<T>(
  { rows, columns }: Pick<Matrix, "rows" | "columns">,
  reflectors: readonly Reflector[],
  work: (basis: Block) => T,
): T {
  return withBlock(rows, columns, (basis) => {
    for (let j = 0; j < columns; j++) basis.set(j, j, 1);
    // Taken from the last, each reflector leaves the leading columns as they are.
    for (const reflector of reflectors.toReversed()) {
      reflect(basis, reflector, rows - reflector.vector.length);
    }
    return work(basis);
  });
}
