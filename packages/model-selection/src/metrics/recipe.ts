import { canonicalJson } from "@foresail/core/internal";
import type { Metric } from "./metric.js";

/** The call that made a metric with arguments: `maker(...inner, settings)`. */
export interface Recipe<Inner = Metric> {
  readonly maker: "aggregated" | "mase" | "outsideTolerance" | "pinballLoss";
  /** The metrics that it is built on. */
  readonly inner: readonly Inner[];
  readonly settings: unknown;
}

// Kept beside the metrics, so that a changed copy such as `{ ...metric, id }` inherits none.
const recipes = new WeakMap<Metric, Recipe>();

export function withRecipe<Made extends Metric>(recipe: Recipe, metric: Made): Made {
  recipes.set(metric, recipe);
  return metric;
}

export function recipeOf(metric: Metric): Recipe | undefined {
  return recipes.get(metric);
}

/** Whether two metrics are one object, or were made by the same call. */
export function isSameMetric(first: Metric, second: Metric): boolean {
  const [a, b] = [recipeOf(first), recipeOf(second)];
  if (first === second || !a || !b) return first === second;
  return (
    a.maker === b.maker &&
    canonicalJson(a.settings) === canonicalJson(b.settings) &&
    a.inner.every((metric, index) => isSameMetric(metric, b.inner[index]))
  );
}
