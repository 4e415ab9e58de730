import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { drawNext, indices, type Sample } from "../sampling.js";
import { type SortedRows, type Span, varies } from "./sorted-rows.js";
import { meanOver } from "./statistics.js";
import type { TreeLimits } from "./tree-params.js";

/** What one tree is fitted to. Both arrays have an entry for each row of x. */
export interface Target {
  readonly values: Float64Array;
  readonly sample: Sample;
}

export interface Split {
  readonly column: number;
  /** The place, in the column's order, of the first row that goes to the right. */
  readonly middle: number;
  readonly threshold: number;
  /** The fall in the sum of squared errors. */
  readonly gain: number;
}

/** A node as the scan of a column needs it. */
interface Node extends Span {
  readonly sample: Sample;
  /** The number of rows, repeats included. */
  readonly size: number;
}

/** Finds the split of a node that lowers the squared error most, trying every threshold. */
export class SplitFinder {
  readonly #sorted: SortedRows;
  readonly #limits: TreeLimits;
  readonly #random: RandomGenerator;
  readonly #columnPool: Int32Array;
  /** By row: the target less the node's mean, times the row's count in the sample. */
  readonly #deviations: Float64Array;

  constructor(sorted: SortedRows, limits: TreeLimits, random: RandomGenerator) {
    this.#sorted = sorted;
    this.#limits = limits;
    this.#random = random;
    this.#columnPool = indices(sorted.columns.length);
    this.#deviations = new Float64Array(sorted.rowCount);
  }

  /** Null if the target is constant in the node, or if no column drawn can divide it. */
  find(span: Span, target: Target): Split | null {
    const node = this.#centre(span, target);
    if (!node) return null;
    const { columns } = this.#sorted;
    let best: Split | null = null;
    let hasScanned = false;
    // Even when all columns are tried their order is drawn, so that ties favour none of them.
    for (let drawn = 0; drawn < columns.length; drawn++) {
      // As in scikit-learn, constant columns count as drawn, but at least one must vary.
      if (drawn >= this.#limits.columnsPerSplit && hasScanned) break;
      const column = drawNext(this.#columnPool, drawn, this.#random);
      if (!varies(columns[column], span)) continue;
      best = this.#scan(column, node, best ? best.gain : -1) ?? best;
      hasScanned = true;
    }
    return best;
  }

  /** Fills in the node's deviations. Null if all of them are 0. */
  #centre(span: Span, { values, sample }: Target): Node | null {
    const rows = this.#sorted.rowsIn(span);
    const mean = meanOver(rows, values, sample);
    let size = 0;
    let isConstant = true;
    for (const row of rows) {
      this.#deviations[row] = sample[row] * (values[row] - mean);
      size += sample[row];
      if (values[row] !== mean) isConstant = false;
    }
    return isConstant ? null : { start: span.start, end: span.end, sample, size };
  }

  /**
   * The column's best split, if it gains more than `gainToBeat`. The deviations add up to 0, so
   * with a sum s over the l rows to the left, and r rows to the right, the gain is s²(l + r)/(lr).
   */
  #scan(column: number, { start, end, sample, size }: Node, gainToBeat: number): Split | null {
    const { values, order, resolution } = this.#sorted.columns[column];
    const { minLeafRows } = this.#limits;
    const deviations = this.#deviations;
    let bestScore = gainToBeat / size;
    let middle = -1;
    let sum = 0;
    let left = 0;
    for (let at = start + 1; at <= end - minLeafRows; at++) {
      const row = order[at - 1];
      sum += deviations[row];
      left += sample[row];
      const balance = left * (size - left);
      // Few places pass this test, so the division and the scattered reads of x come after it.
      if (sum * sum <= bestScore * balance) continue;
      if (at - start < minLeafRows || values[order[at]] - values[row] <= resolution) continue;
      bestScore = (sum * sum) / balance;
      middle = at;
    }
    if (middle < 0) return null;
    const threshold = between(values[order[middle - 1]], values[order[middle]]);
    return { column, middle, threshold, gain: bestScore * size };
  }
}

/** The midpoint, unless that rounds to `high`, which must stay to the right of it. */
function between(low: number, high: number): number {
  const midpoint = low / 2 + high / 2;
  return midpoint < high ? midpoint : low;
}
