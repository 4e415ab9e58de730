import { type Aggregate, aggregates } from "@foresail/core/internal";

export const aggFuncParam = aggregates.param.default("mean");

/** Some rows around a given one, and how to sum them up. */
export interface Neighbors {
  /** Distances in rows. Negative ones lie in the past. */
  readonly offsets: readonly number[];
  readonly aggFunc: Aggregate;
}

/** The aggregate of the known values among a row's neighbors, or NaN if there are none. */
export function aggregateAround(values: Float64Array, row: number, neighbors: Neighbors): number {
  const known = neighbors.offsets.map((offset) => values[row + offset]).filter(Number.isFinite);
  return known.length > 0 ? aggregates.resolve(neighbors.aggFunc)(known) : NaN;
}
