// The notation is that of Hyndman, Koehler, Ord and Snyder (2008), Forecasting with Exponential
// Smoothing: The State Space Approach.

import type { Combination } from "../series/classical-decomposition.js";

/** One member of the ETS family. */
export interface Form {
  readonly error: Combination;
  readonly trend: Combination | "none";
  readonly damped: boolean;
  readonly seasonality: Combination | "none";
  /** The rows in one cycle, which is 1 without seasonality. */
  readonly season: number;
}

/** How far an error moves the level, slope and season, and the share of the slope that lasts. */
export interface Smoothing {
  readonly alpha: number;
  /** 0 without a trend. */
  readonly beta: number;
  /** 0 without seasonality. */
  readonly gamma: number;
  /** 1 without damping. */
  readonly phi: number;
}

/** What a model knows before a row. */
export interface State {
  readonly level: number;
  /** An amount for each row or, in a multiplicative trend, a factor. 0 without a trend. */
  readonly slope: number;
  /** The seasonal effect of that row and of the rest of a cycle. A single 0 without seasonality. */
  readonly seasonal: Float64Array;
}

export interface Model {
  readonly form: Form;
  readonly smoothing: Smoothing;
  readonly state: State;
}

/** The values that are given, and so not estimated. */
export type Fixed = { readonly [Name in keyof (Smoothing & State)]?: (Smoothing & State)[Name] };

export const SIMPLE_SMOOTHING: Form = {
  error: "additive",
  trend: "none",
  damped: false,
  seasonality: "none",
  season: 1,
};

const LETTERS = { none: "N", additive: "A", multiplicative: "M" };

/** The usual short name, such as `ETS(M,Ad,M)`. */
export function nameOf({ error, trend, damped, seasonality }: Form): string {
  return `ETS(${LETTERS[error]},${LETTERS[trend]}${damped ? "d" : ""},${LETTERS[seasonality]})`;
}

export function needsPositiveData({ error, trend, seasonality }: Form): boolean {
  return [error, trend, seasonality].includes("multiplicative");
}

/** Whether the states that multiply are above 0. */
export function hasPositiveFactors({ form, state }: Model): boolean {
  if (form.trend === "multiplicative" && !(state.level > 0 && state.slope > 0)) return false;
  return form.seasonality !== "multiplicative" || state.seasonal.every((effect) => effect > 0);
}

/** The smoothing parameters and initial states of a form, less the fixed ones. */
export function parameterCount(form: Form, fixed: Fixed = {}): number {
  const [hasTrend, isSeasonal] = [form.trend !== "none", form.seasonality !== "none"];
  const sizes: [keyof Fixed, number][] = [
    ["alpha", 1],
    ["beta", Number(hasTrend)],
    ["gamma", Number(isSeasonal)],
    ["phi", Number(form.damped)],
    ["level", 1],
    ["slope", Number(hasTrend)],
    // The effects have a set mean, so the last follows from the others.
    ["seasonal", form.season - 1],
  ];
  return sizes.reduce((count, [name, size]) => count + (fixed[name] === undefined ? size : 0), 0);
}
