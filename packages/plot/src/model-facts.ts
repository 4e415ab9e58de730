import { Component, type ComponentClass, Pipeline } from "@foresail/core";
import { FINAL_STEP, idOf } from "@foresail/core/internal";

interface ModelFacts {
  readonly reasons: readonly string[];
  readonly changepoints: readonly string[];
}

export function idOfStep(step: Component): string {
  return idOf(step.constructor as ComponentClass);
}

/** What the last step of a fitted model can tell at no cost. */
export function factsOf(model: unknown): ModelFacts {
  if (model instanceof Pipeline) return factsOf(model[FINAL_STEP]);
  if (!(model instanceof Component)) return { reasons: [], changepoints: [] };
  const step = model as Component & Partial<ModelFacts> & { summary(): ModelFacts };
  // Other models' summaries have no reasons, and some take seconds to make. The saved format fixes
  // the id for good.
  const reasons = idOfStep(step) === "Automatic" ? step.summary().reasons : [];
  return { reasons, changepoints: Array.isArray(step.changepoints) ? step.changepoints : [] };
}
