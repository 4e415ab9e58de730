import { collectWarnings, isIntermittent } from "@foresail/core/internal";
import { aggregated, findMetric, type Metric, outsideTolerance } from "@foresail/model-selection";
import {
  builtInMetrics,
  isMetric,
  pointMetrics,
  resolveMetrics,
} from "@foresail/model-selection/internal";
import type { SeriesPlan } from "../plan/plan.js";

/** The metrics of cross-validation, starting with the one that picks the winner. */
export function foldMetrics(plan: SeriesPlan): Metric[] {
  const { cvReportMetrics, aggPeriods: periods, aggFunc } = plan.config.evaluationMetricParam;
  const reported = Array.isArray(cvReportMetrics) ? cvReportMetrics : pointMetrics;
  const metrics = [...new Set([selectionMetric(plan), ...reported, ...toleranceMetrics(plan)])];
  if (periods === null) return metrics;
  return metrics.map((metric) => aggregated(metric, { periods, aggFunc: aggFunc ?? undefined }));
}

/**
 * MAPE, unless a zero among the rows that the folds score would leave it undefined. On mostly zeros
 * MAE would not do either, since a forecast of 0 has the least.
 */
export function selectionMetric({ config, training, periods }: SeriesPlan): Metric {
  const stated = config.evaluationMetricParam.cvSelectionMetric;
  if (stated !== null) return stated;
  const target = training.targetValues();
  if (isIntermittent(target)) return findMetric("RMSE");
  const folds = collectWarnings(() => periods.cv?.split(Math.max(2, periods.cvRows))).value ?? [];
  const hasZero = folds.some(({ testStart, testEnd }) =>
    target.subarray(testStart, testEnd).includes(0),
  );
  return findMetric(hasZero ? "MAE" : "MAPE");
}

/** The built-in metrics, and any others that the config names. */
export function allMetrics(plan: SeriesPlan): readonly Metric[] {
  const { cvSelectionMetric, cvReportMetrics } = plan.config.evaluationMetricParam;
  const stated = [cvSelectionMetric, cvReportMetrics].flat().filter(isMetric);
  const others = [...toleranceMetrics(plan), ...stated];
  return others.length > 0 ? resolveMetrics([...builtInMetrics, ...others]) : builtInMetrics;
}

function toleranceMetrics({ config }: SeriesPlan): Metric[] {
  const { relativeErrorTolerance } = config.evaluationMetricParam;
  return relativeErrorTolerance === null ? [] : [outsideTolerance(relativeErrorTolerance)];
}
