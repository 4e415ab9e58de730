import type { Registry } from "@foresail/core";
import type { Metric } from "@foresail/model-selection";
import {
  entriesFor,
  type MetricReference,
  metricFor,
  referenceTo,
} from "@foresail/model-selection/internal";
import type { CheckedConfig } from "../config/config.js";

/** A config as data that can go to a worker. Metrics hold code, so they go by name. */
export interface PortableConfig {
  readonly withoutMetrics: CheckedConfig;
  readonly selection: MetricReference | null;
  readonly reported: readonly MetricReference[] | null;
}

export function portableConfig(config: CheckedConfig): PortableConfig {
  const { cvSelectionMetric, cvReportMetrics } = config.evaluationMetricParam;
  return {
    withoutMetrics: withMetrics(config, null, null),
    selection: cvSelectionMetric && referenceTo(cvSelectionMetric),
    reported: Array.isArray(cvReportMetrics) ? cvReportMetrics.map(referenceTo) : null,
  };
}

export function configFrom(portable: PortableConfig, registry: Registry): CheckedConfig {
  const { withoutMetrics, selection, reported } = portable;
  const find = (reference: MetricReference): Metric => metricFor(reference, registry);
  return withMetrics(
    withoutMetrics,
    selection === null ? null : find(selection),
    reported?.map(find) ?? null,
  );
}

/** What a registry needs for `configFrom`. */
export function metricEntries({ evaluationMetricParam }: CheckedConfig): Metric[] {
  const { cvSelectionMetric, cvReportMetrics } = evaluationMetricParam;
  const reported: readonly Metric[] = Array.isArray(cvReportMetrics) ? cvReportMetrics : [];
  return [...(cvSelectionMetric ? [cvSelectionMetric] : []), ...reported].flatMap(entriesFor);
}

function withMetrics(
  config: CheckedConfig,
  cvSelectionMetric: Metric | null,
  cvReportMetrics: readonly Metric[] | null,
): CheckedConfig {
  const evaluationMetricParam = {
    ...config.evaluationMetricParam,
    cvSelectionMetric,
    cvReportMetrics,
  };
  return { ...config, evaluationMetricParam };
}
