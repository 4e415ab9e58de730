import { type NamedEntry, NamedFunction, type RegistryEntry } from "@foresail/core";
import { isPlainObject } from "@foresail/core/internal";
import { isMetric } from "@foresail/model-selection/internal";
import { checkConfigSize } from "./check-size.js";

/** The keys under which Greykite takes a Python function. */
const FUNCTION_KEY = /(^|__)(agg|growth|series_na_fill|seriesNaFill)(_f|F)unc$/;
const METRIC_KEY = /^(cvSelectionMetric|cv_selection_metric|cvReportMetrics|cv_report_metrics)$/;

/** A copy of a config with the user's own functions and metrics in place of their names. */
export function withOwnFunctions(config: unknown, entries: Iterable<RegistryEntry>): unknown {
  const listed = [...entries];
  const functions = listed.filter((entry) => entry instanceof NamedFunction);
  const metrics = listed.filter(isMetric);
  const entryNamed = (value: unknown, key: string): NamedEntry | undefined => {
    if (METRIC_KEY.test(key)) return metrics.find(({ id, name }) => id === value || name === value);
    return FUNCTION_KEY.test(key) ? functions.find(({ id }) => id === value) : undefined;
  };
  const walk = (value: unknown, key: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => walk(item, key));
    // A copy of a metric would count as another metric.
    if (isPlainObject(value) && !isMetric(value)) {
      return Object.fromEntries(Object.entries(value).map(([name, x]) => [name, walk(x, name)]));
    }
    return entryNamed(value, key) ?? value;
  };
  if (functions.length === 0 && metrics.length === 0) return config;
  checkConfigSize(config);
  return walk(config, "");
}
