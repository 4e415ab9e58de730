import { type ParamInputs, type ParamValues, param } from "@foresail/core";
import { aggregates, parseFields } from "@foresail/core/internal";
import { findMetric, type MetricName } from "./find-metric.js";
import type { Metric } from "./metric.js";
import { withRecipe } from "./recipe.js";

const aggregationParams = {
  /** The rows in each block. */
  periods: param.integer({ min: 1 }),
  /** How a block becomes one value. */
  aggFunc: aggregates.param.default("sum"),
};

export type AggregationOptions = ParamInputs<typeof aggregationParams>;
type Aggregation = ParamValues<typeof aggregationParams>;

/**
 * A metric on blocks of rows, such as the weekly totals of daily data, under the same id. The oldest
 * rows that fill no block are left out. The training rows are put into blocks too.
 */
export function aggregated(metric: MetricName | Metric, options: AggregationOptions): Metric {
  const settings = parseFields(aggregationParams, options, "aggregated");
  const inner = findMetric(metric);
  const score: Metric["score"] = (actual, { values, lower, upper, coverage }, training) => {
    const periods = Math.min(settings.periods, actual.length);
    const blocks = (rows: Float64Array): Float64Array => toBlocks(rows, { ...settings, periods });
    const bounds = lower && upper && { lower: blocks(lower), upper: blocks(upper) };
    const trainingBlocks = training && {
      // Few metrics read these, and there can be many more of them than of the rows to score.
      get values() {
        return blocks(training.values);
      },
      season: training.season % periods === 0 ? training.season / periods : 1,
    };
    const forecast = { values: blocks(values), ...bounds, coverage };
    return inner.score(blocks(actual), forecast, trainingBlocks);
  };
  const { kind, id, name, better, needsBounds, nullWhen } = inner;
  return withRecipe(
    { maker: "aggregated", inner: [inner], settings },
    { kind, id, name, better, needsBounds, nullWhen, score },
  );
}

/** A block with a missing value is missing. */
function toBlocks(values: Float64Array, { periods, aggFunc }: Aggregation): Float64Array {
  const reduce = aggregates.resolve(aggFunc);
  const skipped = values.length % periods;
  return new Float64Array(Math.floor(values.length / periods)).map((_, index) => {
    const start = skipped + index * periods;
    const block = [...values.subarray(start, start + periods)];
    return block.includes(NaN) ? NaN : reduce(block);
  });
}
