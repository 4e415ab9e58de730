import { type ParamInputs, type ParamValues, param } from "@foresail/core";
import { aggregates, parseFields } from "@foresail/core/internal";
import { findMetric, type MetricName } from "./find-metric.js";
import type { Metric, ScoredPrediction } from "./metric.js";

const aggregationParams = {
  /** The rows in each block. */
  periods: param.integer({ min: 1 }),
  /** How a block becomes one value. */
  aggFunc: aggregates.param.default("sum"),
};

export type AggregationOptions = ParamInputs<typeof aggregationParams>;
export type Aggregation = ParamValues<typeof aggregationParams>;

/** A class, so that a search can recognise it and send its parts to a worker. */
export class AggregatedMetric implements Metric {
  readonly kind = "metric";
  readonly id: string;
  readonly name: string;
  readonly better: Metric["better"];
  readonly needsBounds: boolean | undefined;
  readonly nullWhen: string | undefined;
  readonly inner: Metric;
  readonly aggregation: Aggregation;

  constructor(inner: Metric, aggregation: Aggregation) {
    this.id = inner.id;
    this.name = inner.name;
    this.better = inner.better;
    this.needsBounds = inner.needsBounds;
    this.nullWhen = inner.nullWhen;
    this.inner = inner;
    this.aggregation = aggregation;
  }

  score(actual: Float64Array, { values, lower, upper, coverage }: ScoredPrediction): number | null {
    return this.inner.score(this.#blocks(actual), {
      values: this.#blocks(values),
      lower: lower && this.#blocks(lower),
      upper: upper && this.#blocks(upper),
      coverage,
    });
  }

  #blocks(values: Float64Array): Float64Array {
    const size = Math.min(this.aggregation.periods, values.length);
    const reduce = aggregates.resolve(this.aggregation.aggFunc);
    const skipped = values.length % size;
    return new Float64Array(Math.floor(values.length / size)).map((_, block) => {
      const start = skipped + block * size;
      return reduce([...values.subarray(start, start + size)]);
    });
  }
}

/**
 * A metric on blocks of rows, such as the weekly totals of daily data, under the same id. The oldest
 * rows that fill no block are left out.
 */
export function aggregated(metric: MetricName | Metric, options: AggregationOptions): Metric {
  const aggregation = parseFields(aggregationParams, options, "aggregated");
  return new AggregatedMetric(findMetric(metric), aggregation);
}
