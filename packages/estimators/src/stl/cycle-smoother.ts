import { Loess, orElse } from "./loess.js";

/** Finds the seasonal part of a detrended series: steps 2 to 4 of STL's inner loop. */
export class CycleSmoother {
  readonly #season: number;
  readonly #cycles: number;
  /** For the subseries of `cycles` values, and for those with one more in an unfinished cycle. */
  readonly #smoothers: readonly [Loess, Loess];
  readonly #lowPass: Loess;
  readonly #subseries: Float64Array;
  readonly #subweights: Float64Array;
  readonly #smoothed: Float64Array;
  /** The smoothed subseries in time order, with a cycle more at each end. */
  readonly #extended: Float64Array;
  readonly #averaged: Float64Array;

  constructor(length: number, season: number, window: number) {
    const cycles = Math.floor(length / season);
    this.#season = season;
    this.#cycles = cycles;
    this.#smoothers = [new Loess(cycles, window, 0), new Loess(cycles + 1, window, 0)];
    this.#lowPass = new Loess(length, nextOdd(season), 1);
    this.#subseries = new Float64Array(cycles + 1);
    this.#subweights = new Float64Array(cycles + 1);
    this.#smoothed = new Float64Array(cycles + 1);
    this.#extended = new Float64Array(length + 2 * season);
    this.#averaged = new Float64Array(length + 2 * season);
  }

  smooth(detrended: Float64Array, weights: Float64Array | null, seasonal: Float64Array): void {
    const season = this.#season;
    const extended = this.#extended;
    const averaged = this.#averaged;
    for (let phase = 0; phase < season; phase++) this.#smoothPhase(detrended, weights, phase);

    // What changes more slowly than the cycle belongs to the trend, and is taken out again.
    averaged.set(extended);
    averageInPlace(averaged, extended.length, season);
    averageInPlace(averaged, extended.length - season + 1, season);
    averageInPlace(averaged, seasonal.length + 2, 3);
    this.#lowPass.smooth(averaged, null, seasonal);
    for (let row = 0; row < seasonal.length; row++) {
      seasonal[row] = extended[row + season] - seasonal[row];
    }
  }

  #smoothPhase(detrended: Float64Array, allWeights: Float64Array | null, phase: number): void {
    const season = this.#season;
    const values = this.#subseries;
    const smoothed = this.#smoothed;
    const extended = this.#extended;
    const count = Math.ceil((detrended.length - phase) / season);
    const loess = this.#smoothers[count - this.#cycles];
    const weights = allWeights && this.#subweights;
    for (let i = 0; i < count; i++) values[i] = detrended[phase + i * season];
    if (weights) for (let i = 0; i < count; i++) weights[i] = allWeights[phase + i * season];

    loess.smooth(values, weights, smoothed);
    extended[phase] = orElse(loess.estimate(values, weights, -1), smoothed[0]);
    for (let i = 0; i < count; i++) extended[phase + (i + 1) * season] = smoothed[i];
    const next = loess.estimate(values, weights, count);
    extended[phase + (count + 1) * season] = orElse(next, smoothed[count - 1]);
  }
}

export function nextOdd(whole: number): number {
  return whole % 2 === 0 ? whole + 1 : whole;
}

/** Replaces each of the first `length − window + 1` values by the mean of the window that it starts. */
function averageInPlace(values: Float64Array, length: number, window: number): void {
  const share = 1 / window;
  let sum = 0;
  for (let row = 0; row < window - 1; row++) sum += values[row];
  for (let row = 0; row + window <= length; row++) {
    const total = sum + values[row + window - 1];
    sum = total - values[row];
    values[row] = total * share;
  }
}
