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
  /** The unweighted sum of squared errors of each candidate. */
  readonly squaredErrors: Float64Array;
}

/** Consecutive blocks of rows, the first ones a row longer if they cannot all be equal. */
export class Folds {
  readonly #problem: Problem;
  readonly #blocks: readonly { readonly range: RowRange; readonly moments: Moments }[];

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

  /** Predicts each block from the others. `fit` gives a column of coefficients per candidate. */
  evaluate(fit: (fold: Fold) => Matrix): HeldOut[] {
    return this.#blocks.map((block) => {
      const others = this.#blocks.filter((other) => other !== block);
      const moments = others.map((other) => other.moments).reduce(addMoments);
      const ranges = others.map((other) => other.range);
      const candidates = fit({ moments, rows: () => takeRows(this.#problem, ranges) });

      const { x, y } = takeRows(this.#problem, [block.range]);
      const predicted = multiply(centerColumns(x, moments.means.x), candidates);
      const squaredErrors = Float64Array.from({ length: candidates.columns }, (_, k) =>
        sumSquaredErrors(y, moments.means.y, columnOf(predicted, k)),
      );
      return { y, squaredErrors };
    });
  }
}

/** The candidate of least loss; the earliest on a tie, and the first if no loss is finite. */
export function bestOf(candidates: readonly number[], lossAt: (index: number) => number): number {
  let best = { candidate: candidates[0], loss: Infinity };
  for (const [index, candidate] of candidates.entries()) {
    const loss = lossAt(index);
    if (loss < best.loss) best = { candidate, loss };
  }
  return best.candidate;
}

function sumSquaredErrors(y: Float64Array, mean: number, deviations: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < y.length; i++) sum += (y[i] - mean - deviations[i]) ** 2;
  return sum;
}
