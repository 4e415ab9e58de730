import type { Prediction } from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { mean, quantileSorted } from "simple-statistics";
import type { Levels } from "./levels.js";

export interface Simulation {
  readonly pathCount: number;
  readonly steps: number;
  readonly seed: number;
  readonly levels: Levels;
}

/**
 * The mean and quantiles of paths driven by standard normal shocks. Every second path mirrors the
 * shocks of the one before, which keeps the noise of the draws out of the mean.
 */
export function simulate(
  { pathCount, steps, seed, levels }: Simulation,
  runPath: (shocks: Float64Array) => Float64Array,
): Prediction {
  const generator = mersenne(seed);
  const draw = (): number => normalQuantile(Math.max(Number.EPSILON, uniformFloat64(generator)));
  const paths: Float64Array[] = [];
  let shocks = new Float64Array(steps);
  for (let path = 0; path < pathCount; path++) {
    shocks = shocks.map((shock) => (path % 2 === 0 ? draw() : -shock));
    paths.push(runPath(shocks));
  }

  const [values, lower, upper] = [0, 1, 2].map(() => new Float64Array(steps));
  for (let step = 0; step < steps; step++) {
    const outcomes = paths.map((path) => path[step]).sort((a, b) => a - b);
    values[step] = mean(outcomes);
    lower[step] = quantileSorted(outcomes, levels[0]);
    upper[step] = quantileSorted(outcomes, levels[1]);
  }
  return { values, lower, upper };
}
