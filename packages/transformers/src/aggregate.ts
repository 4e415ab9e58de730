import { param, type ValueOf } from "@foresail/core";
import { max, mean, median, min, sum } from "simple-statistics";

// Missing values are always skipped, so numpy's nan- functions are other names for the same.
const AGGREGATES = {
  mean,
  median,
  min,
  max,
  sum,
  nanmean: mean,
  nanmedian: median,
  nanmin: min,
  nanmax: max,
  nansum: sum,
};

const names = Object.keys(AGGREGATES) as (keyof typeof AGGREGATES)[];

export const aggFuncParam = param.oneOf(...names).default("mean");

/** Some rows around a given one, and how to sum them up. */
export interface Neighbors {
  /** Distances in rows. Negative ones lie in the past. */
  readonly offsets: readonly number[];
  readonly aggFunc: ValueOf<typeof aggFuncParam>;
}

/** The aggregate of the known values among a row's neighbors, or NaN if there are none. */
export function aggregateAround(values: Float64Array, row: number, neighbors: Neighbors): number {
  const known = neighbors.offsets.map((offset) => values[row + offset]).filter(Number.isFinite);
  return known.length > 0 ? AGGREGATES[neighbors.aggFunc](known) : NaN;
}
