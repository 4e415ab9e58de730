import { aggregateAround, type Neighbors } from "../aggregate.js";

const FIVE_POINT_MEDIAN: Neighbors = { offsets: [-2, -1, 0, 1, 2], aggFunc: "median" };
const DECAY = 0.5;

export function neighborBaseline(values: Float64Array, neighbors: Neighbors): Float64Array {
  return values.map((_, row) => aggregateAround(values, row, neighbors));
}

export function movingMedian(values: Float64Array): Float64Array {
  return neighborBaseline(values, FIVE_POINT_MEDIAN);
}

/** The mean of the known values up to each row, with weights that halve at each row back. */
export function exponentialMean(values: Float64Array): Float64Array {
  let total = 0;
  let weight = 0;
  return values.map((value) => {
    total *= DECAY;
    weight *= DECAY;
    if (Number.isNaN(value)) return NaN;
    total += value;
    weight += 1;
    return total / weight;
  });
}
