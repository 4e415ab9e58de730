import type { Registry } from "@foresail/core";
import { AggregatedMetric, type Aggregation } from "./aggregated.js";
import type { Metric } from "./metric.js";
import { ToleranceMetric } from "./tolerance.js";

/** A metric as data: its id or, for those that no registry can list, what it is made from. */
export type MetricReference =
  | string
  | { readonly tolerance: number }
  | { readonly inner: MetricReference; readonly aggregation: Aggregation };

export function referenceTo(metric: Metric): MetricReference {
  if (metric instanceof AggregatedMetric) {
    return { inner: referenceTo(metric.inner), aggregation: metric.aggregation };
  }
  return metric instanceof ToleranceMetric ? { tolerance: metric.fraction } : metric.id;
}

export function metricFor(reference: MetricReference, registry: Registry): Metric {
  if (typeof reference === "string") return registry.get<Metric>("metric", reference);
  if ("tolerance" in reference) return new ToleranceMetric(reference.tolerance);
  return new AggregatedMetric(metricFor(reference.inner, registry), reference.aggregation);
}

/** The metric that a registry must list for the reference to this one to be found. */
export function entryFor(metric: Metric): Metric {
  return metric instanceof AggregatedMetric ? entryFor(metric.inner) : metric;
}
