import type { Model, State } from "./model.js";

/** The states before each row and after the last, and each row's one-step forecast. */
export interface Trace {
  readonly level: Float64Array;
  readonly slope: Float64Array;
  /** Runs a whole cycle past the last row. */
  readonly seasonal: Float64Array;
  /** The forecast without its seasonal effect. */
  readonly trend: Float64Array;
  readonly forecast: Float64Array;
}

export function emptyTrace(rows: number, season: number): Trace {
  return {
    level: new Float64Array(rows + 1),
    slope: new Float64Array(rows + 1),
    seasonal: new Float64Array(rows + season),
    trend: new Float64Array(rows),
    forecast: new Float64Array(rows),
  };
}

/**
 * Runs a model over a series. Written in terms of the values, the updates are the same for both
 * kinds of error. A missing value counts as one that was forecast exactly.
 */
export function filter(
  y: Float64Array,
  { form, smoothing, state }: Model,
  trace: Trace = emptyTrace(y.length, form.season),
): Trace {
  const { alpha, beta, gamma, phi } = smoothing;
  const { season, damped } = form;
  const compounds = form.trend === "multiplicative";
  const scales = form.seasonality === "multiplicative";
  const { level: levels, slope: slopes, seasonal, trend: trends, forecast } = trace;
  levels[0] = state.level;
  slopes[0] = state.slope;
  seasonal.set(state.seasonal);

  // Read from the typed arrays, these stay unboxed in the loop.
  let level = levels[0];
  let slope = slopes[0];
  for (let row = 0; row < y.length; row++) {
    if (!compounds) slope *= phi;
    else if (damped) slope **= phi;
    const trend = compounds ? level * slope : level + slope;
    const effect = seasonal[row];
    const value = y[row];
    let levelError = 0;
    let seasonalError = 0;
    if (!Number.isNaN(value)) {
      levelError = (scales ? value / effect : value - effect) - trend;
      seasonalError = scales ? value / trend - effect : levelError;
    }
    slope += beta * (compounds ? levelError / level : levelError);
    level = trend + alpha * levelError;

    trends[row] = trend;
    forecast[row] = scales ? trend * effect : trend + effect;
    levels[row + 1] = level;
    slopes[row + 1] = slope;
    seasonal[row + season] = effect + gamma * seasonalError;
  }
  return trace;
}

/** The state after the last row. */
export function finalState({ level, slope, seasonal, forecast }: Trace): State {
  const rows = forecast.length;
  return { level: level[rows], slope: slope[rows], seasonal: seasonal.slice(rows) };
}
