import { ForesailError, param } from "@foresail/core";

/** The levels of a lower and an upper bound. */
export type Levels = readonly [number, number];

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export const quantilesParam = param
  .list(param.number({ above: 0, below: 1 }))
  .check("be two or more increasing levels", isIncreasing)
  .orNull();

/** The first and last of the stated quantiles, or else levels that lie evenly about 0.5. */
export function levelsFor(coverage: number, quantiles: readonly number[] | null): Levels {
  if (quantiles === null) return [(1 - coverage) / 2, (1 + coverage) / 2];
  if (spanOf(quantiles).toFixed(3) === coverage.toFixed(3)) {
    return [quantiles[0], quantiles[quantiles.length - 1]];
  }
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The quantiles span ${spanOf(quantiles)}, but the coverage is ${coverage}. ` +
      "Make them agree, or set only one of them.",
  );
}

/** The coverage that stated quantiles imply. */
export function spanOf(quantiles: readonly number[]): number {
  return Number((quantiles[quantiles.length - 1] - quantiles[0]).toFixed(12));
}

function isIncreasing(levels: readonly number[]): boolean {
  return levels.length >= 2 && levels.every((level, i) => i === 0 || level > levels[i - 1]);
}
