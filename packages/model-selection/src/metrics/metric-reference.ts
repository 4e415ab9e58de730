import type { Registry } from "@foresail/core";
import { aggregated } from "./aggregated.js";
import { mase } from "./mase.js";
import type { Metric } from "./metric.js";
import { pinballLoss } from "./pinball.js";
import { type Recipe, recipeOf } from "./recipe.js";
import { outsideTolerance } from "./tolerance.js";

/** A metric as data: its id or, since no registry can list those with arguments, its recipe. */
export type MetricReference = string | Recipe<MetricReference>;

const makers: Record<Recipe["maker"], (...args: never[]) => Metric> = {
  aggregated,
  mase,
  outsideTolerance,
  pinballLoss,
};

export function referenceTo(metric: Metric): MetricReference {
  const recipe = recipeOf(metric);
  return recipe ? { ...recipe, inner: recipe.inner.map(referenceTo) } : metric.id;
}

export function metricFor(reference: MetricReference, registry: Registry): Metric {
  if (typeof reference === "string") return registry.get<Metric>("metric", reference);
  const inner = reference.inner.map((each) => metricFor(each, registry));
  return makers[reference.maker](...([...inner, reference.settings] as never[]));
}

/** The metrics that a registry must list for the reference to this one to be found. */
export function entriesFor(metric: Metric): Metric[] {
  return recipeOf(metric)?.inner.flatMap(entriesFor) ?? [metric];
}
