import { normalQuantile } from "@foresail/core/internal";
import { sortedQuantile } from "@foresail/regression/internal";
import type { Equation } from "./equation.js";

/** The coverages whose half widths an equation keeps. */
const COVERAGES = [0.25, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99];

/**
 * The sizes that a new error stays within, at each of the kept coverages. It exceeds the kth
 * smallest of n with a chance of 1 − k/(n + 1); past the largest, the normal distribution takes over.
 */
export function errorQuantilesOf(errors: Float64Array): Float64Array {
  const count = errors.length;
  if (count === 0) return new Float64Array(COVERAGES.length);
  const sizes = Float64Array.from([0, ...errors], Math.abs).sort();
  const reached = count / (count + 1);
  return Float64Array.from(COVERAGES, (coverage) =>
    coverage <= reached
      ? sortedQuantile(sizes, coverage / reached)
      : (sizes[count] * normalScore(coverage)) / normalScore(reached),
  );
}

/**
 * The distance from a forecast to either bound of an interval with this coverage. Between and
 * beyond the kept coverages it follows the normal distribution.
 */
export function halfWidth({ errorQuantiles }: Equation, coverage: number): number {
  const score = normalScore(coverage);
  const above = COVERAGES.findIndex((kept) => kept >= coverage);
  if (above <= 0) {
    const nearest = above === 0 ? 0 : COVERAGES.length - 1;
    return (errorQuantiles[nearest] * score) / normalScore(COVERAGES[nearest]);
  }
  const [low, high] = [normalScore(COVERAGES[above - 1]), normalScore(COVERAGES[above])];
  const rise = errorQuantiles[above] - errorQuantiles[above - 1];
  return errorQuantiles[above - 1] + (rise * (score - low)) / (high - low);
}

function normalScore(coverage: number): number {
  return normalQuantile((1 + coverage) / 2);
}
