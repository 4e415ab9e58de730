// The exact mean and variance of each step ahead, for the three classes of models in
// Hyndman et al. (2008). The book's sums and Kronecker products are carried forward as moments of
// the states, so that the cost grows with the steps and not with their square.

import type { Form, Model, Smoothing } from "./model.js";

interface Moments {
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

/** Second moments of the level and the slope. */
interface Spread {
  level: number;
  cross: number;
  slope: number;
}

export function hasExactMoments({ error, trend, seasonality }: Form): boolean {
  if (trend === "multiplicative") return false;
  return error === "multiplicative" || seasonality !== "multiplicative";
}

/** `points` are the forecasts that follow from errors of 0. */
export function exactMoments(model: Model, sigma: number, points: Float64Array): Moments {
  return model.form.seasonality === "multiplicative"
    ? productMoments(model, sigma ** 2, points.length)
    : { means: points, variances: sumVariances(model, sigma ** 2, points) };
}

/** Classes 1 and 2, in which the forecast is a sum of states. */
function sumVariances(model: Model, noise: number, means: Float64Array): Float64Array {
  const { error, season } = model.form;
  const { alpha, beta, gamma, phi } = model.smoothing;
  const spread = { level: 0, cross: 0, slope: 0 };
  // For each seasonal effect: its variance, and its covariances with the level and the slope.
  const [own, withLevel, withSlope] = [0, 1, 2].map(() => new Float64Array(season));

  return means.map((mean, step) => {
    moveOn(spread, phi);
    for (let phase = 0; phase < season; phase++) {
      withSlope[phase] *= phi;
      withLevel[phase] += withSlope[phase];
    }
    const phase = step % season;
    const ofForecast = spread.level + 2 * withLevel[phase] + own[phase];
    const ofError = error === "additive" ? noise : noise * (mean ** 2 + ofForecast);
    addShock(spread, model.smoothing, ofError);
    own[phase] += gamma * gamma * ofError;
    withLevel[phase] += alpha * gamma * ofError;
    withSlope[phase] += beta * gamma * ofError;
    return ofForecast + ofError;
  });
}

/** Class 3. For each row of the cycle, follows the level and the slope times that row's effect. */
function productMoments({ form, smoothing, state }: Model, noise: number, steps: number): Moments {
  const { alpha, beta, gamma, phi } = smoothing;
  const means = new Float64Array(steps);
  const variances = new Float64Array(steps);
  for (let phase = 0; phase < Math.min(form.season, steps); phase++) {
    let level = state.level * state.seasonal[phase];
    let slope = state.slope * state.seasonal[phase];
    const squares = { level: level * level, cross: level * slope, slope: slope * slope };
    for (let step = 0; step < steps; step++) {
      slope *= phi;
      level += slope;
      moveOn(squares, phi);
      const { level: square, cross } = squares;
      if (step % form.season !== phase) {
        addShock(squares, smoothing, noise * square);
        continue;
      }
      means[step] = level;
      variances[step] = Math.max(0, square * (1 + noise) - level * level);

      // Here one error moves the trend and the effect, so their product gains more than each.
      const shared = gamma * noise;
      const growth = 1 + gamma * shared;
      squares.level = growth * square + 4 * shared * alpha * square;
      squares.cross = growth * cross + 2 * shared * (beta * square + alpha * cross);
      squares.slope = growth * squares.slope + 4 * shared * beta * cross;
      addShock(squares, smoothing, (noise + 3 * shared * shared) * square);
      slope += beta * shared * level;
      level += alpha * shared * level;
    }
  }
  return { means, variances };
}

/** Damps the slope and adds it to the level. */
function moveOn(spread: Spread, phi: number): void {
  spread.slope *= phi * phi;
  spread.level += 2 * phi * spread.cross + spread.slope;
  spread.cross = phi * spread.cross + spread.slope;
}

function addShock(spread: Spread, { alpha, beta }: Smoothing, variance: number): void {
  spread.level += alpha * alpha * variance;
  spread.cross += alpha * beta * variance;
  spread.slope += beta * beta * variance;
}
