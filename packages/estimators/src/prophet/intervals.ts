import type { Prediction } from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";
import { quantile } from "simple-statistics";
import { withNormalBounds } from "../normal-bounds.js";
import type { ProphetFit } from "./fit.js";
import type { PointForecast } from "./predict.js";
import { lineOf, saturate } from "./solver/curve.js";
import { TrendPaths } from "./solver/trend-paths.js";

interface Simulation {
  readonly coverage: number;
  readonly pathCount: number;
  readonly seed: number;
}

/** Adds bounds for noise and for future changes of the trend, but not for errors of the fit. */
export function withBounds(
  fit: ProphetFit,
  point: PointForecast,
  simulation: Simulation,
): Prediction {
  const { curve, scaling, sigma } = fit;
  const isTrendKnown =
    point.scaled.t.every((t) => t <= 1) || curve.rateChanges.every((change) => change === 0);
  if (!isTrendKnown) return simulate(fit, point, simulation);
  return withNormalBounds(point.values, () => sigma * scaling.unit, simulation.coverage);
}

function simulate(
  { curve, scaling, sigma }: ProphetFit,
  { scaled, multipliers, values }: PointForecast,
  { coverage, pathCount, seed }: Simulation,
): Prediction {
  const { t, capacity } = scaled;
  const line = lineOf(curve, t);
  const isLogistic = curve.growth === "logistic";
  const paths = new TrendPaths(curve, pathCount, seed);
  // Bounds are taken row by row, so a path can keep one error throughout. Evenly spread errors
  // make the bounds smooth, and more exact than fresh draws would.
  const noise = Array.from(
    { length: pathCount },
    (_, path) => sigma * normalQuantile((path + 0.5) / pathCount),
  );
  const errors = noise.slice();
  const levels = [(1 - coverage) / 2, (1 + coverage) / 2];
  const [lower, upper] = [values.slice(), values.slice()];

  for (let row = 0; row < t.length; row++) {
    const departures = paths.advanceTo(t[row]);
    const expected = isLogistic ? saturate(line[row], capacity[row]) : line[row];
    for (let path = 0; path < pathCount; path++) {
      const bent = line[row] + departures[path];
      const trend = isLogistic ? saturate(bent, capacity[row]) : bent;
      errors[path] = (trend - expected) * multipliers[row] + noise[path];
    }
    const [low, high] = quantile(errors, levels);
    lower[row] += low * scaling.unit;
    upper[row] += high * scaling.unit;
  }
  return { values, lower, upper };
}
