import { ForesailError, param } from "@foresail/core";
import { anyOf, Param, quote, suggest } from "@foresail/core/internal";
import { intervalMetrics } from "./interval-metrics.js";
import { mase } from "./mase.js";
import type { Metric } from "./metric.js";
import { pinballLoss } from "./pinball.js";
import { pointMetrics } from "./point-metrics.js";
import { isSameMetric } from "./recipe.js";

export const builtInMetrics = [...pointMetrics, ...intervalMetrics] as const;

/** The short or long name of a built-in metric. */
export type MetricName = (typeof builtInMetrics)[number]["id" | "name"];

/** The short names of the built-in metrics, then the long ones. */
export const metricNames: readonly MetricName[] = [
  ...builtInMetrics.map(({ id }) => id),
  ...builtInMetrics.map(({ name }) => name),
];

/** Names that end in an argument, such as `Q97.5` and `MASE12`, so that a config can state one. */
const NUMBERED_NAMES = [
  {
    pattern: /^(?:Q|Quantile)(\d+(?:\.\d+)?)$/,
    // Dividing by 100 would not always give the number that the user writes for the same quantile.
    make: (percent: string): Metric => pinballLoss(Number(`${percent}e-2`)),
  },
  {
    pattern: /^(?:MASE|MeanAbsoluteScaledError)(\d+)$/,
    make: (season: string): Metric => mase({ season: Number(season) }),
  },
];

export const metricParam: Param<Metric, MetricName | Metric> = new Param({
  forms: ["the name of a metric", "a metric from defineMetric"],
  schema: () =>
    anyOf([
      { enum: metricNames },
      ...NUMBERED_NAMES.map(({ pattern }) => ({ type: "string", pattern: pattern.source })),
    ]),
  matches: (value) => typeof value === "string" || isMetric(value),
  read: (value) => (isMetric(value) ? value : metricNamed(String(value))),
});

/** A metric that a search can choose by. */
export const objectiveParam: Param<Metric, MetricName | Metric> = metricParam.check(
  "be a metric for which lower or higher is better",
  ({ better }) => better !== "neither",
);

const metricsParam = param.list(metricParam);
const resolvedLists = new WeakSet<readonly unknown[]>([pointMetrics, builtInMetrics]);

/** The built-in metric with this name. A metric is checked and returned as it is. */
export function findMetric(metric: MetricName | Metric): Metric {
  return metricParam.parse(metric, "The metric");
}

/**
 * Finds each metric, drops repeats, and refuses two whose scores would overwrite each other. A list
 * that comes from here is not checked again, so resolve one once if it is to score many forecasts.
 */
export function resolveMetrics(metrics: readonly (MetricName | Metric)[]): readonly Metric[] {
  if (resolvedLists.has(metrics)) return metrics as readonly Metric[];
  const byId = new Map<string, Metric>();
  for (const metric of metricsParam.parse(metrics, "metrics")) {
    const earlier = byId.get(metric.id);
    if (earlier === undefined) byId.set(metric.id, metric);
    else if (!isSameMetric(earlier, metric)) throw repeatedId(metric);
  }
  const resolved = Object.freeze([...byId.values()]);
  resolvedLists.add(resolved);
  return resolved;
}

export function isMetric(value: unknown): value is Metric {
  const { kind, id, name, better, score } = (value ?? {}) as Partial<Metric>;
  const hasNames = kind === "metric" && typeof id === "string" && typeof name === "string";
  const hasDirection = better === "lower" || better === "higher" || better === "neither";
  return hasNames && hasDirection && typeof score === "function";
}

function metricNamed(wanted: string): Metric {
  const found = builtInMetrics.find(({ id, name }) => id === wanted || name === wanted);
  if (found) return found;
  for (const { pattern, make } of NUMBERED_NAMES) {
    const match = pattern.exec(wanted);
    if (match) return make(match[1]);
  }
  const reason = `There is no metric ${quote(wanted)}. ${suggest(wanted, metricNames)}`;
  throw new ForesailError("UNKNOWN_NAME", reason);
}

function repeatedId({ id }: Metric): ForesailError {
  const reason = `Two different metrics are called ${quote(id)}. Give one another id.`;
  return new ForesailError("INVALID_PARAMETER", reason);
}
