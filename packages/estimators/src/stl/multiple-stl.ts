import { type StlSettings, stl, subtract } from "./stl.js";

/** How often each of several seasons is estimated, given the others. */
const ROUNDS = 2;

export interface Decomposition {
  readonly trend: Float64Array;
  /** One for each season, in their order. */
  readonly seasonals: readonly Float64Array[];
  /** The values less every seasonal part: the trend and the remainder. */
  readonly adjusted: Float64Array;
}

/** The seasonal window of the shortest season, the next one, and so on: 11, 15, 19. */
export function usualSeasonalWindow(rank: number): number {
  return 11 + 4 * rank;
}

/**
 * MSTL (Bandara, Hyndman and Bergmeir 2021): STL for each season in turn, on what the others leave.
 * There is at least one season, the shortest comes first, and the values have no gaps.
 */
export function multipleStl(values: Float64Array, seasons: readonly StlSettings[]): Decomposition {
  const adjusted = values.slice();
  const seasonals: Float64Array[] = [];
  let trend: Float64Array = adjusted;
  for (let round = 0; round < (seasons.length > 1 ? ROUNDS : 1); round++) {
    for (const [rank, settings] of seasons.entries()) {
      if (round > 0) addTo(adjusted, seasonals[rank]);
      const parts = stl(adjusted, settings);
      subtract(adjusted, parts.seasonal, adjusted);
      seasonals[rank] = parts.seasonal;
      trend = parts.trend;
    }
  }
  return { trend, seasonals, adjusted };
}

export function addTo(values: Float64Array, amounts: Float64Array): void {
  for (let row = 0; row < values.length; row++) values[row] += amounts[row];
}
