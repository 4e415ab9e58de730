import type { Scores } from "@foresail/model-selection";
import { mean, quantileSorted, standardDeviation } from "simple-statistics";

const percentile = (percent: number) => (sorted: number[]) => quantileSorted(sorted, percent / 100);

const STATISTICS = {
  mean,
  median: percentile(50),
  std: standardDeviation,
  percentile_5: percentile(5),
  percentile_25: percentile(25),
  percentile_75: percentile(75),
  percentile_95: percentile(95),
};

export type Aggregation = keyof typeof STATISTICS;

export const AGGREGATIONS = Object.keys(STATISTICS) as Aggregation[];

/** Each statistic of each metric, over the series that have a score, under keys such as `MAE_mean`. */
export function aggregate(ids: readonly string[], bySeries: readonly Scores[]): Scores {
  const aggregates: Scores = {};
  for (const id of ids) {
    const sorted = bySeries.flatMap((scores) => scores[id] ?? []).sort((a, b) => a - b);
    for (const name of AGGREGATIONS) {
      const value = sorted.length > 0 ? STATISTICS[name](sorted) : NaN;
      aggregates[`${id}_${name}`] = Number.isFinite(value) ? value : null;
    }
    aggregates[`${id}_notna_size`] = sorted.length;
  }
  return aggregates;
}
