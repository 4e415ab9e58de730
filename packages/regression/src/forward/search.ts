import { columnOf, type Matrix } from "@foresail/linalg";
import { addScaled, dot, withTransposeTimes } from "@foresail/linalg/internal";
import { centerAndWeigh, checkSquares, sumOf } from "../moments.js";
import type { Problem } from "../problem.js";
import type { ForwardPath } from "./path.js";

/** A column with less than this share of its squares left depends on those already chosen. */
const DEPENDENT = 1e-6;
/** With less than this share of y's squares left, the rest is rounding. */
const EXACT = 1e-13;
/** Gains this close are tied, so that rounding does not choose between equivalent columns. */
const TIED = 1e-9;

interface SearchRules {
  readonly maxTerms: number;
  /** What each term adds to the score n·ln(RSS). */
  readonly termCost: number;
  readonly patience: number;
  readonly shrinkage: number;
  readonly handicaps: readonly number[] | null;
}

/** Adds the column that lowers the squared error most, again and again, and keeps the best prefix. */
export function searchForward(problem: Problem, rules: SearchRules): ForwardPath {
  const { x, y, means } = centerAndWeigh(problem);
  const chosen = withTransposeTimes(x, (productsWith) =>
    bestPrefix(new Factorization({ x, y, productsWith }, rules), x.rows, rules),
  );
  const steps = chosen.map((step) => ({ ...step, mean: means.x[step.column] }));
  return { mean: means.y, weight: problem.weights ? sumOf(problem.weights) : x.rows, steps };
}

function bestPrefix(
  factorization: Factorization,
  rows: number,
  rules: SearchRules,
): Factorization["steps"] {
  const total = factorization.unexplained;
  let best = { size: 0, score: 0 };
  for (let size = 1; size <= Math.min(rules.maxTerms, best.size + rules.patience); size++) {
    if (factorization.unexplained <= EXACT * total || !factorization.addBest()) break;
    const share = Math.max(factorization.unexplained / total, EXACT);
    const score = rows * Math.log(share) + size * rules.termCost;
    if (score < best.score) best = { size, score };
  }
  return factorization.steps.slice(0, best.size);
}

interface CenteredRows {
  readonly x: Matrix;
  readonly y: Float64Array;
  /** Xᵀv. */
  readonly productsWith: (vector: Float64Array) => Float64Array;
}

/** A Cholesky factorisation of XᵀX that pivots on the gain, and computes only the columns it needs. */
class Factorization {
  readonly steps: { column: number; factor: Float64Array; effect: number }[] = [];
  /** The squares of y that the chosen columns leave, with their penalty. */
  unexplained: number;
  readonly #x: Matrix;
  readonly #productsWith: CenteredRows["productsWith"];
  readonly #handicaps: readonly number[] | null;
  readonly #squares: Float64Array;
  /** Each column's squares, and its product with y, once the chosen columns are taken out of it. */
  readonly #squaresLeft: Float64Array;
  readonly #productsLeft: Float64Array;
  readonly #factorColumns: Float64Array[] = [];

  constructor({ x, y, productsWith }: CenteredRows, { shrinkage, handicaps }: SearchRules) {
    this.#x = x;
    this.#productsWith = productsWith;
    this.#handicaps = handicaps;
    this.#squares = Float64Array.from({ length: x.columns }, (_, j) =>
      checkSquares(dot(columnOf(x, j), columnOf(x, j)), j),
    );
    this.#squaresLeft = this.#squares.map((squares) => squares * (1 + shrinkage));
    this.#productsLeft = productsWith(y);
    this.unexplained = checkSquares(dot(y, y), null);
  }

  /** False if no column is left. */
  addBest(): boolean {
    const column = this.#bestColumn();
    if (column < 0) return false;
    const pivot = Math.sqrt(this.#squaresLeft[column]);
    const effect = this.#productsLeft[column] / pivot;
    const next = this.#productsWith(columnOf(this.#x, column));
    for (const earlier of this.#factorColumns) addScaled(next, -earlier[column], earlier);
    for (let j = 0; j < next.length; j++) {
      next[j] = j === column ? pivot : next[j] / pivot;
      this.#productsLeft[j] -= effect * next[j];
      this.#squaresLeft[j] -= next[j] ** 2;
    }
    this.#squaresLeft[column] = 0;
    this.#factorColumns.push(next);
    this.unexplained -= effect ** 2;
    const factor = Float64Array.from(this.#factorColumns, (values) => values[column]);
    this.steps.push({ column, factor, effect });
    return true;
  }

  #bestColumn(): number {
    let best = -1;
    let toBeat = -Infinity;
    const meanSquare = this.unexplained / this.#x.rows;
    for (let j = 0; j < this.#squares.length; j++) {
      if (this.#squaresLeft[j] <= DEPENDENT * this.#squares[j]) continue;
      const gain = (this.#productsLeft[j] / this.#squaresLeft[j]) * this.#productsLeft[j];
      const merit = gain - (this.#handicaps?.[j] ?? 0) * meanSquare;
      if (merit <= toBeat) continue;
      best = j;
      toBeat = merit + TIED * gain;
    }
    return best;
  }
}
