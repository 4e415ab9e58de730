/**
 * The inner loops of every product and factorisation. They have two implementations, which sum in
 * the same order and so give the same bits: assembly/ with SIMD, and scalar.ts without.
 *
 * They work on one heap of 64-bit numbers, and an address is an index into it. They have no edge
 * cases: every `rows` and `size` is even.
 */
export interface Kernels {
  /** Adds a tile to `sums` for each list: its two columns times the strip. See strips.ts. */
  addStripProducts(sums: number, strip: number, lists: number, listsEnd: number): void;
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
