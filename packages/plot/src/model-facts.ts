import { Component, type ComponentClass, Pipeline } from "@foresail/core";
import { FINAL_STEP, idOf } from "@foresail/core/internal";

const REGRESSOR_LIST = /(^|__)(regressorCols|addRegressorDict|regressors__columnNames)$/;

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

/** Whether any step of a model lists columns whose future values it reads. */
export function hasRegressors(model: unknown): boolean {
  if (!(model instanceof Component)) return false;
  return Object.entries(model.getParams()).some(
    ([address, value]) => REGRESSOR_LIST.test(address) && Object.keys(value ?? {}).length > 0,
  );
}
