import type { Candidate } from "@foresail/model-selection";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import type { Kernel } from "./kernels.js";
import type { Scale } from "./scale.js";

export interface WeightedTrial {
  readonly params: Candidate;
  /** Relative to the prior's, which is 1. */
  readonly weight: number;
}

interface Term {
  readonly weight: number;
  /** One for each scale. */
  readonly kernels: readonly Kernel[];
}

/** A mixture of the uniform prior and, for each trial, a product of kernels around its values. */
export class ParzenEstimator {
  readonly #scales: readonly Scale[];
  readonly #terms: readonly Term[];
  readonly #totalWeight: number;

  constructor(scales: readonly Scale[], trials: readonly WeightedTrial[], width: number) {
    const terms = trials.map(({ params, weight }) => ({
      weight,
      kernels: scales.map((scale) => {
        const position = scale.positionOf(params[scale.address]);
        return position === null ? scale.prior : scale.kernelAt(position, width);
      }),
    }));
    this.#scales = scales;
    this.#terms = [...terms, { weight: 1, kernels: scales.map(({ prior }) => prior) }];
    this.#totalWeight = this.#terms.reduce((total, { weight }) => total + weight, 0);
  }

  draw(random: RandomGenerator): Candidate {
    const { kernels } = this.#drawTerm(random);
    return Object.fromEntries(
      this.#scales.map(({ address, valueAt }, i) => [address, valueAt(kernels[i].draw(random))]),
    );
  }

  /** At a candidate inside the space. The prior keeps it above 0. */
  density(candidate: Candidate): number {
    const positions = this.#scales.map((scale) => scale.positionOf(candidate[scale.address]) ?? 0);
    let sum = 0;
    for (const { weight, kernels } of this.#terms) {
      let product = weight;
      for (let i = 0; i < kernels.length; i++) product *= kernels[i].density(positions[i]);
      sum += product;
    }
    return sum / this.#totalWeight;
  }

  #drawTerm(random: RandomGenerator): Term {
    let rest = uniformFloat64(random) * this.#totalWeight;
    for (const term of this.#terms) {
      rest -= term.weight;
      if (rest < 0) return term;
    }
    return this.#terms[this.#terms.length - 1];
  }
}
