/** A smooth function. It may give Infinity or NaN where it is not defined, and must not keep `x`. */
export type Objective = (x: Float64Array) => number;

export interface ProblemOptions {
  /** Writes the gradient at `x` into `into`. Without it, finite differences are used. */
  readonly gradient?: (x: Float64Array, into: Float64Array) => void;
  /** The least value of each variable, which may be -Infinity. */
  readonly lower?: ArrayLike<number>;
  /** The greatest value of each variable, which may be Infinity. */
  readonly upper?: ArrayLike<number>;
}

// Each balances the error of its formula against that of rounding.
const ONE_SIDED_STEP = 1e-7;
const CENTRAL_STEP = 1e-5;

/** An objective with its bounds and its gradient. It is never evaluated outside the bounds. */
export class Problem {
  readonly #objective: Objective;
  readonly #gradient: ProblemOptions["gradient"];
  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  #isCentral = false;

  constructor(objective: Objective, size: number, { gradient, lower, upper }: ProblemOptions) {
    this.#objective = objective;
    this.#gradient = gradient;
    this.#lower = lower ? Float64Array.from(lower) : new Float64Array(size).fill(-Infinity);
    this.#upper = upper ? Float64Array.from(upper) : new Float64Array(size).fill(Infinity);
  }

  /** The objective, or Infinity where it is not finite. */
  valueAt(x: Float64Array): number {
    const value = this.#objective(x);
    return Number.isFinite(value) ? value : Infinity;
  }

  /** The nearest value that a variable may take. */
  clamp(variable: number, value: number): number {
    return Math.min(Math.max(value, this.#lower[variable]), this.#upper[variable]);
  }

  /** Whether a variable is at a bound that it would have to cross to go downhill. */
  isHeld(variable: number, value: number, slope: number): boolean {
    return slope > 0 ? value <= this.#lower[variable] : value >= this.#upper[variable];
  }

  /** Writes the gradient at `x`, where the objective is `value`. */
  gradientAt(x: Float64Array, value: number, into: Float64Array): void {
    if (this.#gradient) this.#gradient(x, into);
    else for (let i = 0; i < x.length; i++) into[i] = this.#difference(x, value, i);
  }

  /** Changes to central differences, at twice the cost. False if there is nothing to gain. */
  sharpenGradient(): boolean {
    if (this.#gradient || this.#isCentral) return false;
    this.#isCentral = true;
    return true;
  }

  #difference(x: Float64Array, value: number, variable: number): number {
    const scale = Math.max(1, Math.abs(x[variable]));
    if (this.#isCentral) {
      const step = CENTRAL_STEP * scale;
      const rise = this.#shifted(x, variable, step) - this.#shifted(x, variable, -step);
      if (Number.isFinite(rise)) return rise / (2 * step);
    }
    const step = ONE_SIDED_STEP * scale;
    const ahead = this.#shifted(x, variable, step);
    if (ahead < Infinity) return (ahead - value) / step;
    const behind = this.#shifted(x, variable, -step);
    return behind < Infinity ? (value - behind) / step : 0;
  }

  #shifted(x: Float64Array, variable: number, step: number): number {
    const original = x[variable];
    if (this.clamp(variable, original + step) !== original + step) return Infinity;
    x[variable] = original + step;
    const value = this.valueAt(x);
    x[variable] = original;
    return value;
  }
}
