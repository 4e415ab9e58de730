/**
 * The inner loops of every product and factorisation. They have two implementations, which sum in
 * the same order and so give the same bits: assembly/ with SIMD, and scalar.ts without.
 *
 * They work on one heap of 64-bit numbers, and an address is an index into it. They have no edge
 * cases: but for `listPair`, they take an even number of rows.
 */
export interface Kernels {
  /**
   * Shifts and scales two columns, and writes them both to two `lines` of a strip and as a list.
   * At `pair` lie the two shifts and then the two columns; the shifts are replaced by the sums of
   * the new values times their scales. Gives the address after the list.
   */
  listPair(pair: number, rows: number, scales: number, lines: number, list: number): number;
  /**
   * Adds a strip times each listed column to `sums`, which has `STRIP` numbers for each column.
   * Term k of the strip's line i is at `strip + k * stride + i`.
   */
  addStripProducts(sums: number, strip: number, stride: number, lists: number, end: number): void;
  /** across = Aᵀ·down. */
  readonly dotColumns: ColumnKernel;
  /** down += A·across. */
  readonly addCombination: ColumnKernel;
  /** A += down·acrossᵀ. */
  readonly addOuter: ColumnKernel;
  /** w += Av. */
  readonly addSymmetricProduct: SymmetricKernel;
  /** A −= vwᵀ + wvᵀ. */
  readonly subtractSymmetricOuter: SymmetricKernel;
  /** Turns two columns x and y into cos·x + sin·y and cos·y − sin·x. */
  rotate(first: number, second: number, rows: number, cos: number, sin: number): void;
  /**
   * One sweep of sweeps.ts, on a square A. `state` holds x, the residual and the first residual,
   * and then dᵀAd and the largest that it has been.
   */
  sweep(at: number, size: number, state: number, l1: number, l2: number, lowest: number): number;
}

/** The `size` of a sweep is a multiple of this. */
export const SWEEP_MULTIPLE = 8;

/** How many rows of a product are summed at once. */
export const STRIP = 8;

/**
 * A list is a count, and then an entry for each row in which either of two columns is not zero.
 * An entry takes this many numbers: the two values, and the row. Counts and rows are integers.
 */
export const ENTRY = 3;

/** The numbers before the columns at `pair`. */
export const PAIR_HEAD = 2;

export const COLUMNS_PER_PASS = 4;

/** A is `COLUMNS_PER_PASS` columns, `stride` apart. `across` has a number for each of them. */
export type ColumnKernel = (
  at: number,
  stride: number,
  rows: number,
  down: number,
  across: number,
) => void;

/** Of A, only the lower triangle and the 2 by 2 squares along the diagonal are read or written. */
export type SymmetricKernel = (
  at: number,
  stride: number,
  size: number,
  v: number,
  w: number,
) => void;
