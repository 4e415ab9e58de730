import { Cholesky, multiplyVector } from "@foresail/linalg";
import { addScaled } from "@foresail/linalg/internal";
import type { Moments } from "../moments.js";

/** A column stays out if the active ones explain all but this share of its sum of squares. */
const DEPENDENT = 1e-11;

/** Below this share of the first correlation, the others are rounding and no column enters. */
const EXHAUSTED = 1e-12;

/** A correlation that closes in on the active ones more slowly than this runs parallel to them. */
const PARALLEL = 1e-10;

export interface PathRules {
  /** Whether a column leaves when its coefficient reaches 0, which makes the path the lasso's. */
  readonly drops: boolean;
  readonly positive: boolean;
  /** The most steps. */
  readonly maxIter: number;
}

/** A point where a column enters or leaves. Between two, the coefficients are linear in α. */
interface Knot {
  readonly alpha: number;
  readonly coefficients: Float64Array;
}

/** What happens to a column once the active correlations have fallen by `distance`. */
interface Turn {
  readonly distance: number;
  readonly column: number;
  /** The sign of the correlation with which it enters, or 0 if it leaves. */
  readonly sign: number;
}

/**
 * Least angle regression on XᵀX (Efron, Hastie, Johnstone and Tibshirani, 2004): the knots from the
 * largest α down to `lowestAlpha`, or as far as the steps allow.
 */
export function leastAnglePath(moments: Moments, rules: PathRules, lowestAlpha = 0): Knot[] {
  const walk = new Walk(moments, rules);
  const knots = [walk.knot];
  for (let step = 0; step <= rules.maxIter && knots[step].alpha > lowestAlpha; step++) {
    walk.advance();
    knots.push(walk.knot);
  }
  // The first step has no length: it only admits the first column.
  return knots.length > 1 ? knots.slice(1) : knots;
}

/** The coefficients at any α. Beyond its ends, the path stands still. */
export function coefficientsAt(knots: readonly Knot[], alpha: number): Float64Array {
  const next = knots.findIndex((knot) => knot.alpha <= alpha);
  if (next <= 0) return knots[next === 0 ? 0 : knots.length - 1].coefficients;
  const [above, below] = [knots[next - 1], knots[next]];
  const share = (alpha - below.alpha) / (above.alpha - below.alpha);
  return below.coefficients.map((value, j) => value + share * (above.coefficients[j] - value));
}

class Walk {
  readonly #moments: Moments;
  readonly #rules: PathRules;
  readonly #active: Cholesky;
  readonly #beta: Float64Array;
  /** Xᵀr. */
  readonly #correlations: Float64Array;
  /** The signs of the active correlations, and 0 for the other columns. */
  readonly #signs: Float64Array;
  /** Columns found to depend on the active ones. */
  readonly #barred = new Set<number>();
  /** The size that all active correlations share, which is nα. */
  #level: number;
  readonly #firstLevel: number;

  constructor(moments: Moments, rules: PathRules) {
    const { xx, xy } = moments;
    this.#moments = moments;
    this.#rules = rules;
    this.#active = new Cholesky(xx, DEPENDENT);
    this.#beta = new Float64Array(xy.length);
    this.#correlations = xy.slice();
    this.#signs = new Float64Array(xy.length);
    this.#level = xy.reduce((most, value) => Math.max(most, value, rules.positive ? 0 : -value), 0);
    this.#firstLevel = this.#level;
  }

  get knot(): Knot {
    return { alpha: this.#level / this.#moments.weight, coefficients: this.#beta.slice() };
  }

  /** Moves to the next knot, in the direction that lowers all active correlations alike. */
  advance(): void {
    const direction = this.#active.solve(this.#signs);
    const rates = multiplyVector(this.#moments.xx, direction);
    const turn = this.#takeTurn(direction, rates);
    const distance = turn?.distance ?? this.#level;
    addScaled(this.#beta, distance, direction);
    addScaled(this.#correlations, -distance, rates);
    this.#level -= distance;
    if (!turn) return;
    this.#signs[turn.column] = turn.sign;
    if (turn.sign === 0) this.#beta[turn.column] = 0;
  }

  /** Changes the active set by the nearest turn that is possible, if one comes before the end. */
  #takeTurn(direction: Float64Array, rates: Float64Array): Turn | undefined {
    const end = this.#level - EXHAUSTED * this.#firstLevel;
    const turns = [...this.#exits(direction), ...this.#entries(rates)]
      .filter(({ distance }) => distance < end)
      .sort((a, b) => a.distance - b.distance);
    for (const turn of turns) {
      if (turn.sign === 0) {
        this.#active.remove(turn.column);
        this.#barred.clear();
        return turn;
      }
      if (this.#active.add(turn.column)) return turn;
      this.#barred.add(turn.column);
    }
    return undefined;
  }

  #exits(direction: Float64Array): Turn[] {
    if (!this.#rules.drops) return [];
    return this.#active.members
      .filter((column) => direction[column] * this.#signs[column] < 0)
      .map((column) => {
        const distance = Math.max(-this.#beta[column] / direction[column], 0);
        return { distance, column, sign: 0 };
      });
  }

  #entries(rates: Float64Array): Turn[] {
    const turns: Turn[] = [];
    for (const [column, correlation] of this.#correlations.entries()) {
      if (this.#signs[column] !== 0 || this.#barred.has(column)) continue;
      for (const sign of this.#rules.positive ? [1] : [1, -1]) {
        const gap = Math.max(this.#level - sign * correlation, 0);
        const closing = 1 - sign * rates[column];
        if (closing > PARALLEL) turns.push({ distance: gap / closing, column, sign });
      }
    }
    return turns;
  }
}
