import { param } from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";
import { quantileSorted } from "simple-statistics";
import { columnByColumn } from "./normalization.js";

/** Keeps the normal quantile finite, at about ±5.2. */
const LEAST_PROBABILITY = 1e-7;

export const quantileScaler = columnByColumn({
  fields: {
    /** How many evenly spaced quantiles describe the distribution. */
    nQuantiles: param.integer({ min: 2 }).default(1000),
    /** The distribution that the training values get. */
    outputDistribution: param.oneOf("uniform", "normal").default("uniform"),
  },
  learn(sample, { nQuantiles }): Float64Array {
    if (sample.length <= nQuantiles) return Float64Array.from(sample);
    return new Float64Array(nQuantiles).map((_, i) => quantileSorted(sample, i / (nQuantiles - 1)));
  },
  scale(value, quantiles, { outputDistribution }) {
    const probability = cumulativeProbability(value, quantiles);
    if (outputDistribution === "uniform") return probability;
    return normalQuantile(
      Math.min(Math.max(probability, LEAST_PROBABILITY), 1 - LEAST_PROBABILITY),
    );
  },
});

/** Linear between the quantiles. A value that several of them share takes their middle. */
function cumulativeProbability(value: number, quantiles: Float64Array): number {
  const last = quantiles.length - 1;
  if (value <= quantiles[0]) return 0;
  if (value >= quantiles[last]) return 1;

  const above = firstIndex(quantiles, (quantile) => quantile > value);
  const below = above - 1;
  if (quantiles[below] === value) {
    const firstTied = firstIndex(quantiles, (quantile) => quantile >= value);
    return (firstTied + below) / 2 / last;
  }
  const fraction = (value - quantiles[below]) / (quantiles[above] - quantiles[below]);
  return (below + fraction) / last;
}

/** Binary search, for a test that holds from some index on. */
function firstIndex(sorted: Float64Array, holds: (value: number) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
