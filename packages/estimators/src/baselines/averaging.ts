// One recursion serves the naive and the moving-average baselines: a row is expected to equal the
// mean of the last `window` values at its phase. The naive ones have a window of 1.

export interface Averaging {
  readonly season: number;
  readonly window: number;
}

export interface Expectations {
  /** For each row, from the earlier ones. NaN until its phase has had a value. */
  readonly values: Float64Array;
  /** The variance of each row's error, over that of a forecast one cycle ahead. */
  readonly variances: Float64Array;
}

/** Covers the rows of `y` and `horizon` more. An unknown value is replaced by its own forecast. */
export function expectations(y: Float64Array, averaging: Averaging, horizon = 0): Expectations {
  const { season, window } = averaging;
  const length = y.length + horizon;
  const values = new Float64Array(length);
  const variances = new Float64Array(length);
  const recent = new RunningMean(window);
  const spread = new ErrorGrowth(window);
  for (let phase = 0; phase < season; phase++) {
    recent.clear();
    let cyclesUnknown = 0;
    for (let row = phase; row < length; row += season) {
      values[row] = recent.mean;
      variances[row] = spread.after(cyclesUnknown);
      const isKnown = row < y.length && !Number.isNaN(y[row]);
      cyclesUnknown = isKnown ? 0 : cyclesUnknown + 1;
      const value = isKnown ? y[row] : values[row];
      if (!Number.isNaN(value)) recent.add(value);
    }
  }
  return { values, variances };
}

/** The standard deviation of errors one cycle ahead, less a degree of freedom for each estimate. */
export function errorSigma(y: Float64Array, averaging: Averaging, estimates = 0): number {
  const { values, variances } = expectations(y, averaging);
  let squares = 0;
  let count = 0;
  for (let row = 0; row < y.length; row++) {
    const error = y[row] - values[row];
    if (Number.isNaN(error)) continue;
    squares += (error * error) / variances[row];
    count++;
  }
  return Math.sqrt(squares / Math.max(1, count - estimates));
}

/** The mean of the last `window` values, or of all while there are fewer. */
class RunningMean {
  readonly #ring: number[];
  #count = 0;
  #sum = 0;

  constructor(window: number) {
    this.#ring = new Array<number>(window).fill(0);
  }

  get mean(): number {
    return this.#sum / Math.min(this.#count, this.#ring.length);
  }

  add(value: number): void {
    const slot = this.#count++ % this.#ring.length;
    // In this order, a window of 1 holds its value exactly.
    this.#sum = this.#sum - this.#ring[slot] + value;
    this.#ring[slot] = value;
  }

  clear(): void {
    this.#ring.fill(0);
    this.#count = 0;
    this.#sum = 0;
  }
}

/**
 * The recursion is an autoregression, so an error lives on in later values with weights ψ that obey
 * it too, and the variance of a forecast is σ² Σψ².
 */
class ErrorGrowth {
  readonly #weights: RunningMean;
  readonly #variances = [1];

  constructor(window: number) {
    this.#weights = new RunningMean(window);
    for (let lag = 1; lag < window; lag++) this.#weights.add(0);
    this.#weights.add(1);
  }

  after(cyclesUnknown: number): number {
    const variances = this.#variances;
    while (variances.length <= cyclesUnknown) {
      const weight = this.#weights.mean;
      this.#weights.add(weight);
      variances.push(variances[variances.length - 1] + weight * weight);
    }
    return variances[cyclesUnknown];
  }
}
