import { ForesailError } from "@foresail/core";
import { Param, quote, suggest } from "@foresail/core/internal";
import { intervalMetrics } from "./interval-metrics.js";
import type { Metric } from "./metric.js";
import { pointMetrics } from "./point-metrics.js";

export const builtInMetrics = [...pointMetrics, ...intervalMetrics] as const;

/** The short or long name of a built-in metric. */
export type MetricName = (typeof builtInMetrics)[number]["id" | "name"];

/** Every name that `findMetric` knows: the short ones, then the long ones. */
export const metricNames: readonly MetricName[] = [
  ...builtInMetrics.map(({ id }) => id),
  ...builtInMetrics.map(({ name }) => name),
];

export const metricParam: Param<Metric, MetricName | Metric> = new Param({
  forms: ['the name of a metric, or an object with kind "metric", id, name, better and score'],
  schema: () => ({ enum: metricNames }),
  matches: (value) => typeof value === "string" || isMetric(value),
  read: (value) => (isMetric(value) ? value : metricNamed(String(value))),
});

/** The built-in metric with this name. A metric is checked and returned as it is. */
export function findMetric(metric: MetricName | Metric): Metric {
  return metricParam.parse(metric, "The metric");
}

/** Drops repeats, and refuses two metrics whose scores would overwrite each other. */
export function distinctMetrics(metrics: readonly Metric[]): Metric[] {
  const distinct = [...new Set(metrics)];
  const ids = distinct.map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  if (repeated === undefined) return distinct;
  const reason = `Two different metrics are called ${quote(repeated)}. Give one another id.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function metricNamed(wanted: string): Metric {
  const found = builtInMetrics.find(({ id, name }) => id === wanted || name === wanted);
  if (found) return found;
  const reason = `There is no metric ${quote(wanted)}. ${suggest(wanted, metricNames)}`;
  throw new ForesailError("UNKNOWN_NAME", reason);
}

function isMetric(value: unknown): value is Metric {
  const { kind, id, name, better, score } = (value ?? {}) as Partial<Metric>;
  const hasNames = kind === "metric" && typeof id === "string" && typeof name === "string";
  const hasDirection = better === "lower" || better === "higher" || better === "neither";
  return hasNames && hasDirection && typeof score === "function";
}
