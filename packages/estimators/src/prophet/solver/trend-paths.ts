import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import type { Curve } from "./curve.js";

/**
 * Futures of a trend whose rate goes on changing as often, and by as much, as in training: a
 * Poisson process of Laplace changes. All paths advance together and keep no past, so memory does
 * not grow as rows times paths.
 */
export class TrendPaths {
  readonly #random: RandomGenerator;
  readonly #changesPerSpan: number;
  readonly #meanChange: number;
  readonly #nextChanges: Float64Array;
  readonly #slopes: Float64Array;
  readonly #intercepts: Float64Array;
  readonly #departures: Float64Array;

  constructor({ rateChanges }: Curve, pathCount: number, seed: number) {
    const total = rateChanges.reduce((sum, change) => sum + Math.abs(change), 0);
    this.#random = mersenne(seed);
    this.#changesPerSpan = rateChanges.length;
    this.#meanChange = total / rateChanges.length;
    this.#slopes = new Float64Array(pathCount);
    this.#intercepts = new Float64Array(pathCount);
    this.#departures = new Float64Array(pathCount);
    this.#nextChanges = new Float64Array(pathCount).map(() => 1 + this.#wait());
  }

  /** How far each path is from the fitted line at `t`, which must not fall from call to call. */
  advanceTo(t: number): Float64Array {
    const nextChanges = this.#nextChanges;
    for (let path = 0; path < nextChanges.length; path++) {
      while (nextChanges[path] <= t) {
        // The difference of two exponential draws is a Laplace one.
        const change = this.#meanChange * (this.#exponential() - this.#exponential());
        this.#slopes[path] += change;
        this.#intercepts[path] -= change * nextChanges[path];
        nextChanges[path] += this.#wait();
      }
      this.#departures[path] = this.#slopes[path] * t + this.#intercepts[path];
    }
    return this.#departures;
  }

  #wait(): number {
    return this.#exponential() / this.#changesPerSpan;
  }

  #exponential(): number {
    return -Math.log(1 - uniformFloat64(this.#random));
  }
}
