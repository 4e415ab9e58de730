import { quantile } from "simple-statistics";
import { normalDraws } from "../normal-draws.js";
import type { Model } from "./model.js";

interface Simulation {
  readonly steps: number;
  readonly coverage: number;
  readonly pathCount: number;
  readonly seed: number;
}

/**
 * Quantiles of paths with normal errors. All paths advance together and keep only their states, so
 * memory does not grow as steps times paths. Every second path mirrors the errors of the one before.
 */
export function simulatedBounds(
  { form, smoothing, state }: Model,
  sigma: number,
  { steps, coverage, pathCount, seed }: Simulation,
): { lower: Float64Array; upper: Float64Array } {
  const { alpha, beta, gamma, phi } = smoothing;
  const compounds = form.trend === "multiplicative";
  const scales = form.seasonality === "multiplicative";
  const draw = normalDraws(seed);
  const forEachPath = (value: number): Float64Array => new Float64Array(pathCount).fill(value);

  const [levels, slopes] = [forEachPath(state.level), forEachPath(state.slope)];
  const seasonal: Float64Array[] = [];
  const outcomes = new Array<number>(pathCount).fill(0);
  const [lower, upper] = [new Float64Array(steps), new Float64Array(steps)];
  for (let step = 0; step < steps; step++) {
    const phase = step % form.season;
    const effects = seasonal[phase] ?? forEachPath(state.seasonal[phase]);
    if (step + form.season < steps) seasonal[phase] = effects;
    let shock = 0;
    for (let path = 0; path < pathCount; path++) {
      shock = path % 2 === 0 ? sigma * draw() : -shock;
      const [level, effect] = [levels[path], effects[path]];
      // A growth factor below 0 has no power: such a path has died out.
      const slope = compounds ? Math.max(0, slopes[path]) ** phi : slopes[path] * phi;
      const trend = compounds ? level * slope : level + slope;
      const forecast = scales ? trend * effect : trend + effect;
      const error = form.error === "additive" ? shock : shock * forecast;
      const levelError = scales ? ratio(error, effect) : error;
      levels[path] = trend + alpha * levelError;
      slopes[path] = slope + beta * (compounds ? ratio(levelError, level) : levelError);
      effects[path] += gamma * (scales ? ratio(error, trend) : error);
      outcomes[path] = Number.isNaN(forecast + error) ? Infinity : forecast + error;
    }
    [lower[step], upper[step]] = quantile(outcomes, [(1 - coverage) / 2, (1 + coverage) / 2]);
  }
  return { lower, upper };
}

function ratio(error: number, state: number): number {
  return state === 0 ? 0 : error / state;
}
