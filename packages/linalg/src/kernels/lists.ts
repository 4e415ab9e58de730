import { ENTRY, PAIR_HEAD, STRIP } from "./kernels.js";
import type { Workspace } from "./workspace.js";

/** A column on its way into lists. */
export interface ListedColumn {
  readonly values: Float64Array;
  /** What comes off each value before it is scaled. */
  readonly shift: number;
}

/**
 * A run of rows from some columns, as the right factor of `addStripProducts`. It keeps only the
 * rows that are not zero: dense columns pay next to nothing for that, and sparse ones gain.
 */
export class Lists {
  /** For each column, the sum of its shifted values times the squares of their scales, so far. */
  readonly totals: Float64Array;
  readonly #space: Workspace;
  readonly #columns: readonly ListedColumn[];
  readonly #strip: number;
  readonly #scales: number;
  readonly #pair: number;
  readonly #first: number;
  #free: number;
  #start = 0;
  #end = 0;

  /** The room for runs of up to `depth` rows. */
  static sizeFor(columns: number, depth: number): number {
    return (STRIP + 3) * depth + PAIR_HEAD + Math.ceil(columns / 2) * (1 + ENTRY * depth);
  }

  constructor(space: Workspace, at: number, columns: readonly ListedColumn[], depth: number) {
    this.totals = new Float64Array(columns.length + 1);
    this.#space = space;
    this.#columns = columns;
    this.#strip = at;
    this.#scales = at + STRIP * depth;
    this.#pair = this.#scales + depth;
    this.#first = this.#pair + PAIR_HEAD + 2 * depth;
    this.#free = this.#first;
  }

  /** Starts afresh, on the rows from `start` up to `end`. */
  begin(start: number, end: number, rowScales?: Float64Array): void {
    const { heap } = this.#space;
    if (rowScales) heap.set(rowScales.subarray(start, end), this.#scales);
    else heap.fill(1, this.#scales, this.#scales + end - start);
    this.#start = start;
    this.#end = end;
    this.#free = this.#first;
  }

  /** Lists columns j and j + 1, or an odd last column twice. */
  addPair(j: number): void {
    const { heap, kernels } = this.#space;
    const pair = this.#pair;
    const rows = this.#end - this.#start;
    for (let side = 0; side < 2; side++) {
      const { values, shift } = this.#columns[Math.min(j + side, this.#columns.length - 1)];
      heap[pair + side] = shift;
      heap.set(values.subarray(this.#start, this.#end), pair + PAIR_HEAD + side * rows);
    }
    this.#free = kernels.listPair(pair, rows, this.#scales, this.#strip + (j % STRIP), this.#free);
    this.totals[j] += heap[pair];
    this.totals[j + 1] += heap[pair + 1];
  }

  /** Adds the product of a strip and all the listed columns to `sums`. */
  addProducts(sums: number, strip: number, stride: number): void {
    this.#space.kernels.addStripProducts(sums, strip, stride, this.#first, this.#free);
  }

  /** The same, where the strip is the group of `STRIP` columns that was listed last. */
  addOwnProducts(sums: number): void {
    this.addProducts(sums, this.#strip, STRIP);
  }
}
