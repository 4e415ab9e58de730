import type { ParamInputs } from "@foresail/core";
import { canonicalJson, parseFields } from "@foresail/core/internal";
import type { Candidate } from "@foresail/model-selection";
import { seedParam } from "@foresail/model-selection/internal";
import { dimensionsOf } from "./dimension.js";
import type { Observation, Sampler, SearchSpace } from "./sampler.js";
import { TriedPoints } from "./tried-points.js";
import { drawUntried, randomForTrial } from "./uniform-draw.js";

const randomParams = { seed: seedParam };

export type RandomSamplerOptions = ParamInputs<typeof randomParams>;

/** Draws each trial uniformly from the points that have not been tried. */
export class RandomSampler implements Sampler {
  readonly id: string;
  readonly #seed: number;

  constructor(options?: RandomSamplerOptions) {
    const params = parseFields(randomParams, options ?? {}, "RandomSampler");
    this.id = `RandomSampler ${canonicalJson(params)}`;
    this.#seed = params.seed;
  }

  waitsFor(_number: number): number {
    return 0;
  }

  sample(space: SearchSpace, earlier: readonly Observation[]): Candidate {
    const dimensions = dimensionsOf(space);
    const random = randomForTrial(this.#seed, earlier.length);
    return drawUntried(dimensions, new TriedPoints(dimensions, earlier), random);
  }
}
