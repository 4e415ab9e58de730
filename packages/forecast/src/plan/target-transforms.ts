import {
  type AnyTransformer,
  type NamedSteps,
  Pipeline,
  type PipelineStep,
  param,
  type ValueOf,
} from "@foresail/core";
import {
  BoxCoxTarget,
  DetrendTarget,
  DifferenceTarget,
  LogTarget,
  StandardizeTarget,
} from "@foresail/transformers";
import type { StandardPipeline } from "../standard-pipeline.js";

const TRANSFORMS = {
  log: (): AnyTransformer => new LogTarget(),
  log1p: (): AnyTransformer => new LogTarget({ offset: 1 }),
  boxcox: (): AnyTransformer => new BoxCoxTarget(),
  standardize: (): AnyTransformer => new StandardizeTarget(),
  difference: (): AnyTransformer => new DifferenceTarget(),
  detrend: (): AnyTransformer => new DetrendTarget(),
};

const nameParam = param.oneOf(...(Object.keys(TRANSFORMS) as (keyof typeof TRANSFORMS)[]));

export const targetTransformParam = nameParam.or(
  param.list(nameParam).check("name no transform twice", (all) => new Set(all).size === all.length),
);

/** Puts the transforms just before the estimator, each as a step of its own name. */
export function withTargetTransforms(
  pipeline: StandardPipeline,
  names: ValueOf<typeof targetTransformParam> | null,
): StandardPipeline {
  if (names === null) return pipeline;
  const [input, degenerate, estimator] = pipeline.params.steps;
  const transforms = [names].flat().map((name) => [name, TRANSFORMS[name]()] as const);
  const steps: NamedSteps<PipelineStep> = [input, degenerate, ...transforms, estimator];
  return new Pipeline(steps) as unknown as StandardPipeline;
}
