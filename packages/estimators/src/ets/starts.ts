import { seasonalEffects, seasonallyAdjusted } from "../series/classical-decomposition.js";
import { straightLine } from "../series/straight-line.js";
import { type Shares, type Start, smoothingAt } from "./coordinates.js";
import type { Fixed, Form, State } from "./model.js";
import { isStable } from "./stability.js";

/** The likelihood often has one peak where a component moves, and another where it stands still. */
const MOVING_SEASON = { alpha: 0.3, beta: 0.05, gamma: 0.4, phi: 0.8 };
const MOVING_LEVEL = { alpha: 0.6, beta: 0.01, gamma: 0.02, phi: 0.8 };
const MOVING_SLOPE = { alpha: 0.2, beta: 0.6, gamma: 0.02, phi: 0.3 };
const RESTLESS = { alpha: 0.9, beta: 0.6, gamma: 0.4, phi: 0.3 };
const STEADY_LEVEL = { alpha: 0.02, beta: 0.01, gamma: 0.4, phi: 0.8 };
/** With no slope or season to speak of, the forecasts of positive values are positive. */
const LEVEL_ALONE = { alpha: 0.5, beta: 1e-12, gamma: 1e-12, phi: 0.5 };

const FEWEST_CYCLES = 3;
/** A level is taken from this many times the rows that the smoothing remembers. */
const MEMORIES = 3;

/** Where to search from, the most promising first. */
export function startingShares({ trend, seasonality }: Form): Shares[] {
  const forSeason = seasonality === "none" ? [] : [MOVING_SEASON];
  const forTrend = trend === "none" ? [] : [MOVING_SLOPE, RESTLESS];
  return [...forSeason, MOVING_LEVEL, ...forTrend, STEADY_LEVEL];
}

/** A stable model near these shares, with states from as many first rows as it would remember. */
export function startAt(shares: Shares, y: Float64Array, form: Form, fixed: Fixed): Start {
  const smoothing = smoothingAt(shares, form, fixed);
  if (fixed.beta === undefined && !isStable(smoothing, form.season)) {
    return startAt({ ...shares, beta: shares.beta / 10 }, y, form, fixed);
  }
  const cycles = Math.max(FEWEST_CYCLES, Math.ceil(1 / smoothing.gamma));
  const seasonal = fixed.seasonal ?? firstEffects(y.subarray(0, cycles * form.season), form);
  const firstRows = y.subarray(0, Math.ceil(MEMORIES / smoothing.alpha));
  const { level, slope } = firstTrend(
    seasonallyAdjusted(firstRows, seasonal, form.seasonality),
    form,
  );
  const state = { level: fixed.level ?? level, slope: fixed.slope ?? slope, seasonal };
  return { shares, model: { form, smoothing, state } };
}

/** For a series on which the other starts forecast a value that the form does not allow. */
export function cautiousStart(y: Float64Array, form: Form, fixed: Fixed): Start {
  const noEffect = form.seasonality === "multiplicative" ? 1 : 0;
  const state = {
    level: fixed.level ?? y[0],
    slope: fixed.slope ?? (form.trend === "multiplicative" ? 1 : 0),
    seasonal: fixed.seasonal ?? new Float64Array(form.season).fill(noEffect),
  };
  const smoothing = smoothingAt(LEVEL_ALONE, form, fixed);
  return { shares: LEVEL_ALONE, model: { form, smoothing, state } };
}

function firstEffects(y: Float64Array, { season, seasonality }: Form): Float64Array {
  return seasonality === "none" ? new Float64Array(1) : seasonalEffects(y, season, seasonality);
}

/** The level belongs to the row before the first. */
function firstTrend(y: Float64Array, { trend }: Form): Omit<State, "seasonal"> {
  if (trend === "multiplicative") {
    const { intercept, slope } = straightLine(y.map(Math.log));
    return { level: Math.exp(intercept - slope), slope: Math.exp(slope) };
  }
  const { intercept, slope, mean } = straightLine(y);
  return trend === "none" ? { level: mean, slope: 0 } : { level: intercept - slope, slope };
}
