/** An error counts up to this many times the usual one. */
const ERROR_LIMIT = 3;
/** How fast the usual error follows the actual ones. After a level shift it soon lets them in. */
const SPREAD_SMOOTHING = 0.1;
/** Keeps a run of exact forecasts from shutting out every later error. */
const LEAST_SPREAD = 0.1;
const SLOPE_DAMPING = 0.9;

/** The shares of an error that go into each state, and how the forecast carries on. */
export interface Constants {
  readonly level: number;
  readonly slope: number;
  readonly shortCycle: number;
  readonly longCycle: number;
  /** How much of the last error is still expected one step later. */
  readonly persistence: number;
  /** What each step adds, for ever. */
  readonly drift: number;
}

/** The states before the first row. A season that is not there has a cycle of one 0. */
export interface StartingState {
  readonly level: number;
  readonly shortCycle: Float64Array;
  readonly longCycle: Float64Array;
}

/**
 * Holt-Winters with two additive seasons and autocorrelated errors (Taylor 2003), which clips its
 * errors as Gelper, Fried and Croux (2010) do.
 */
export class Smoother {
  readonly #constants: Constants;
  readonly #short: Float64Array;
  readonly #long: Float64Array;
  /** For each step ahead: how many times the slope has been added, and how much of an error is left. */
  readonly #slopeSteps: Float64Array;
  readonly #persisting: Float64Array;
  #level: number;
  #slope = 0;
  #spread = 1;
  /** The part of the last error that no state took up. */
  #residual = 0;
  #row = 0;

  constructor(constants: Constants, start: StartingState, horizon: number) {
    this.#constants = constants;
    this.#level = start.level;
    this.#short = start.shortCycle.slice();
    this.#long = start.longCycle.slice();
    this.#slopeSteps = new Float64Array(horizon + 1);
    this.#persisting = new Float64Array(horizon + 1).fill(1);
    for (let step = 1; step <= horizon; step++) {
      this.#slopeSteps[step] = SLOPE_DAMPING * (1 + this.#slopeSteps[step - 1]);
      this.#persisting[step] = constants.persistence * this.#persisting[step - 1];
    }
  }

  /** Takes in the rows before `origin` that it has not seen yet. */
  advance(known: Float64Array, origin: number): void {
    const { level, slope, shortCycle, longCycle, persistence, drift } = this.#constants;
    const short = this.#short;
    const long = this.#long;
    let inShort = this.#row % short.length;
    let inLong = this.#row % long.length;
    for (; this.#row < origin; this.#row++) {
      this.#slope *= SLOPE_DAMPING;
      this.#level += drift + this.#slope;
      const miss = known[this.#row] - this.#level - short[inShort] - long[inLong];
      if (Number.isNaN(miss)) this.#residual *= persistence;
      else {
        const limit = ERROR_LIMIT * Math.max(this.#spread, LEAST_SPREAD);
        const error = Math.min(Math.max(miss, -limit), limit);
        const rest = (1 - level) * error;
        this.#spread += SPREAD_SMOOTHING * (Math.abs(error) - this.#spread);
        this.#level += level * error;
        this.#slope += slope * level * error;
        short[inShort] += shortCycle * rest;
        long[inLong] += longCycle * rest;
        this.#residual = rest;
      }
      if (++inShort === short.length) inShort = 0;
      if (++inLong === long.length) inLong = 0;
    }
  }

  /** The forecast for `step` rows after the last one taken in. */
  forecast(step: number): number {
    const { drift } = this.#constants;
    const row = this.#row + step - 1;
    const trend = this.#level + drift * step + this.#slope * this.#slopeSteps[step];
    const cycles = this.#short[row % this.#short.length] + this.#long[row % this.#long.length];
    return trend + cycles + this.#residual * this.#persisting[step];
  }
}
