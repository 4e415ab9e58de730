import { warn } from "@foresail/core";
import { columnOf, type Matrix, multiply } from "@foresail/linalg";
import { addMoments, type Moments, momentsOf } from "./moments.js";
import { centerColumns, type Problem, type RowRange, takeRows } from "./problem.js";

/** The rows outside one block, to which a search fits each of its candidates. */
export interface Fold {
  readonly moments: Moments;
  /** Copies the rows, for a solver that needs more than their moments. */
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
  readonly #blocks: readonly { readonly range: RowRange; readonly moments: Moments }[];
  #training: readonly Fold[] | undefined;

  constructor(problem: Problem, count: number) {
    const { rows } = problem.x;
    const edge = (k: number): number => k * Math.floor(rows / count) + Math.min(k, rows % count);
    this.#problem = problem;
    this.#blocks = Array.from({ length: count }, (_, k) => {
      const range = { start: edge(k), end: edge(k + 1) };
      return { range, moments: momentsOf(takeRows(problem, [range])) };
    });
  }

  /** The moments of all rows. */
  total(): Moments {
    return this.#blocks.map((block) => block.moments).reduce(addMoments);
  }

  /** For each block, the rows outside it. */
  training(): readonly Fold[] {
    this.#training ??= this.#blocks.map((block) => {
      const others = this.#blocks.filter((other) => other !== block);
      const moments = others.map((other) => other.moments).reduce(addMoments);
      const ranges = others.map((other) => other.range);
      return { moments, rows: () => takeRows(this.#problem, ranges) };
    });
    return this.#training;
  }

  /** Predicts each block from the others. `fit` gives a column of coefficients per candidate. */
  evaluate(fit: (fold: Fold, index: number) => Matrix): HeldOut[] {
    return this.training().map((fold, index) => {
      const { means } = fold.moments;
      const { x, y } = takeRows(this.#problem, [this.#blocks[index].range]);
      const errors = multiply(centerColumns(x, means.x), fit(fold, index));
      for (let k = 0; k < errors.columns; k++) {
        const column = columnOf(errors, k);
        for (let i = 0; i < y.length; i++) column[i] = y[i] - means.y - column[i];
      }
      return { y, errors };
    });
  }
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
