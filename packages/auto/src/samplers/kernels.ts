import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** A distribution over one dimension's positions, around that of one trial. */
export interface Kernel {
  draw(random: RandomGenerator): number;
  /** Relative to the uniform distribution, whose density is 1. */
  density(position: number): number;
}

/**
 * A logistic distribution, cut off at 0 and 1. It is shaped much like the normal, but its
 * distribution function and the inverse have closed forms.
 */
export class RangeKernel implements Kernel {
  readonly #centre: number;
  readonly #scale: number;
  readonly #massBelow: number;
  readonly #massInside: number;

  constructor(centre: number, deviation: number) {
    this.#centre = centre;
    this.#scale = (deviation * Math.sqrt(3)) / Math.PI;
    this.#massBelow = logistic(-centre / this.#scale);
    this.#massInside = logistic((1 - centre) / this.#scale) - this.#massBelow;
  }

  draw(random: RandomGenerator): number {
    const share = this.#massBelow + uniformFloat64(random) * this.#massInside;
    const position = this.#centre + this.#scale * Math.log(share / (1 - share));
    return Math.min(Math.max(position, 0), 1);
  }

  density(position: number): number {
    const decay = Math.exp(-Math.abs(position - this.#centre) / this.#scale);
    return decay / ((1 + decay) * (1 + decay) * this.#scale * this.#massInside);
  }
}

/** Keeps one of `size` choices or, with the probability `spread`, picks from them all. */
export class ChoiceKernel implements Kernel {
  readonly #index: number;
  readonly #size: number;
  readonly #spread: number;

  constructor(index: number, size: number, spread: number) {
    this.#index = index;
    this.#size = size;
    this.#spread = spread;
  }

  draw(random: RandomGenerator): number {
    const isKept = uniformFloat64(random) >= this.#spread;
    return isKept ? this.#index : uniformInt(random, 0, this.#size - 1);
  }

  density(index: number): number {
    return this.#spread + (index === this.#index ? (1 - this.#spread) * this.#size : 0);
  }
}

function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}
