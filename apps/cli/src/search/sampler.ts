import { GridSampler, RandomSampler, type Sampler, TpeSampler } from "@foresail/auto";
import { ForesailError } from "@foresail/core";

export interface SamplerFlags {
  readonly sampler?: "tpe" | "tpe-independent" | "random" | "grid";
  readonly seed?: number;
  readonly batchSize?: number;
}

export function samplerFrom({ sampler = "tpe", seed, batchSize }: SamplerFlags): Sampler {
  if (sampler === "tpe" || sampler === "tpe-independent") {
    return new TpeSampler({ seed, batchSize, multivariate: sampler === "tpe" });
  }
  if (batchSize !== undefined) {
    const reason = `The ${sampler} sampler runs any number of trials at once. Leave out --batch-size.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  return sampler === "grid" ? new GridSampler({ seed }) : new RandomSampler({ seed });
}
