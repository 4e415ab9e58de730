import { warn } from "@foresail/core";
import type { Matrix } from "@foresail/linalg";
import { addMoments, type Moments, momentsOf } from "./moments.js";
import { type Problem, type RowRange, takeRows } from "./problem.js";
import { residualsOf } from "./residuals.js";

/** The rows of one fit. In a search, they are those outside a block. */
export interface Fold {
  readonly moments: Moments;
  /** For a solver that needs more than their moments. It may have to copy them. */
  rows(): Problem;
}

/** How the candidates did on one block. */
export interface HeldOut {
  readonly y: Float64Array;
  /** y less its prediction, in a column for each candidate. */
  readonly errors: Matrix;
}

/** Consecutive blocks of rows, the first ones a row longer if they cannot all be equal. */
export class Folds {
  readonly #problem: Problem;
  readonly #ranges: readonly RowRange[];
  readonly #total: Moments;
  readonly #training: readonly Fold[];

  constructor(problem: Problem, count: number) {
    const { rows } = problem.x;
    const edge = (k: number): number => k * Math.floor(rows / count) + Math.min(k, rows % count);
    this.#problem = problem;
    this.#ranges = Array.from({ length: count }, (_, k) => ({ start: edge(k), end: edge(k + 1) }));

    const tree = sumTree(this.#ranges.map((range) => momentsOf(problem, range)));
    this.#total = tree.sum;
    this.#training = sumsOutside(tree, []).map((moments, k) => ({
      moments,
      rows: () => takeRows(problem, this.#ranges.toSpliced(k, 1)),
    }));
  }

  /** The moments of all rows. */
  total(): Moments {
    return this.#total;
  }

  /** For each block, the rows outside it. */
  training(): readonly Fold[] {
    return this.#training;
  }

  /** Predicts each block from the others. `fit` gives a column of coefficients per candidate. */
  evaluate(fit: (fold: Fold, index: number) => Matrix): HeldOut[] {
    return this.#training.map((fold, index) => {
      const range = this.#ranges[index];
      return {
        y: this.#problem.y.subarray(range.start, range.end),
        errors: residualsOf(this.#problem, fold.moments.means, fit(fold, index), range),
      };
    });
  }
}

/** The sum of some blocks, and of each half of them. Folds share these partial sums. */
interface SumTree {
  readonly sum: Moments;
  readonly halves: readonly [SumTree, SumTree] | null;
}

function sumTree(blocks: readonly Moments[]): SumTree {
  if (blocks.length === 1) return { sum: blocks[0], halves: null };
  const middle = Math.floor(blocks.length / 2);
  const [left, right] = [sumTree(blocks.slice(0, middle)), sumTree(blocks.slice(middle))];
  return { sum: addMoments(left.sum, right.sum), halves: [left, right] };
}

/** For each block of a tree, the sum of its other blocks and of those `beyond` it. */
function sumsOutside({ halves }: SumTree, beyond: readonly Moments[]): Moments[] {
  const outside = beyond.length > 0 ? [beyond.reduce(addMoments)] : [];
  if (!halves) return outside;
  const [left, right] = halves;
  return [
    ...sumsOutside(left, [...outside, right.sum]),
    ...sumsOutside(right, [...outside, left.sum]),
  ];
}

/** `cv` blocks, or one for each row if there are fewer. Null if there is but one row. */
export function foldsUpTo(cv: number, problem: Problem): Folds | null {
  const { rows } = problem.x;
  if (rows < cv) {
    const action = rows > 1 ? "left out one row at a time" : "took the largest penalty";
    warn(
      "FEW_ROWS",
      `The search needs ${cv} rows for ${cv} folds but has ${rows}, so it ${action}.`,
    );
  }
  return rows > 1 ? new Folds(problem, Math.min(cv, rows)) : null;
}
