import { criticalValue, twoSidedTail } from "../tails.js";
import { MISS_RATE, type TermFigures, UNDETERMINED } from "./term-figures.js";

/** The t tests of estimates with these variances; z tests for infinite degrees of freedom. */
export function waldFigures(
  estimates: Float64Array,
  variances: Float64Array,
  df: number,
): TermFigures[] {
  const critical = df >= 1 ? criticalValue(MISS_RATE, df) : NaN;
  return Array.from(estimates, (estimate, term) => {
    const standardError = Math.sqrt(variances[term]);
    if (!(critical * standardError > 0)) return { ...UNDETERMINED, statistic: null };
    const statistic = estimate / standardError;
    const margin = critical * standardError;
    return {
      standardError,
      statistic,
      pValue: twoSidedTail(statistic, df),
      confidenceInterval: [estimate - margin, estimate + margin],
    };
  });
}
