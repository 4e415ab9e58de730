import { type ParamInputs, type ParamValues, param } from "@foresail/core";
import { canonicalJson, parseFields } from "@foresail/core/internal";
import type { Candidate } from "@foresail/model-selection";
import { seedParam } from "@foresail/model-selection/internal";
import { dimensionsOf } from "./dimension.js";
import { proposeIndependently, proposeJointly } from "./propose-candidates.js";
import type { Observation, Sampler, SearchSpace } from "./sampler.js";
import { scaleOf } from "./scale.js";
import { TriedPoints } from "./tried-points.js";
import { drawUntried, randomForTrial } from "./uniform-draw.js";

const tpeParams = {
  seed: seedParam,
  /** Whether parameters are modelled together, rather than each on its own. */
  multivariate: param.boolean().default(true),
  /** How many trials can run at once. Each is drawn without the scores of the others. */
  batchSize: param.integer({ min: 1 }).default(4),
  /** How many of the first trials are uniform draws. */
  nStartupTrials: param.integer({ min: 0 }).default(10),
};

export type TpeSamplerOptions = ParamInputs<typeof tpeParams>;

/** The tree-structured Parzen estimator: draws where good trials are dense and the others are not. */
export class TpeSampler implements Sampler {
  readonly id: string;
  readonly #params: ParamValues<typeof tpeParams>;

  constructor(options?: TpeSamplerOptions) {
    this.#params = parseFields(tpeParams, options ?? {}, "TpeSampler");
    this.id = `TpeSampler ${canonicalJson(this.#params)}`;
  }

  waitsFor(number: number): number {
    const { nStartupTrials, batchSize } = this.#params;
    return number < nStartupTrials ? 0 : Math.max(number - batchSize + 1, 0);
  }

  sample(space: SearchSpace, earlier: readonly Observation[]): Candidate {
    const { seed, multivariate, nStartupTrials } = this.#params;
    const dimensions = dimensionsOf(space);
    const tried = new TriedPoints(dimensions, earlier);
    const random = randomForTrial(seed, earlier.length);
    if (earlier.length < nStartupTrials || earlier.every(({ loss }) => loss === null)) {
      return drawUntried(dimensions, tried, random);
    }
    const propose = multivariate ? proposeJointly : proposeIndependently;
    const candidates = propose(dimensions.map(scaleOf), earlier, random);
    return (
      candidates.find((candidate) => !tried.has(candidate)) ??
      drawUntried(dimensions, tried, random)
    );
  }
}
