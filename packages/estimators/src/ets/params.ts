import { ForesailError, type ParamValues, param } from "@foresail/core";
import type { Fixed } from "./model.js";

const component = param.oneOf("auto", "none", "additive", "multiplicative").default("auto");
const weight = param.number({ min: 0, max: 1 }).orNull();

export const params = {
  /** Whether the errors have one size, or grow with the forecast. */
  error: param
    .oneOf("auto", "additive", "multiplicative")
    .default("auto")
    .tune(["auto", "additive"]),
  /** Whether the level changes by an amount, or by a factor, at each row. */
  trend: component.tune(["auto", "additive"]),
  /** Whether the trend flattens out. */
  damped: param.oneOf("auto", true, false).default("auto").tune(["auto", false]),
  /** Whether seasonal effects are added to the trend, or multiply it. */
  seasonality: component.tune(["auto", "none"]),
  /** The rows in one cycle; 1 is no seasonality. By default a day, week or year, by the frequency. */
  season: param.integer({ min: 1 }).orNull(),
  /** Whether an automatic trend may be multiplicative. Such a trend can run away. */
  allowMultiplicativeTrend: param.boolean().default(false),
  /** The share of an error that goes into the level. Null estimates it, as for all that follow. */
  alpha: weight,
  /** The share of an error that goes into the slope. At most `alpha`. */
  beta: weight,
  /** The share of an error that goes into the seasonal effect. At most 1 − `alpha`. */
  gamma: weight,
  /** The share of a damped slope that is left after each row. */
  phi: param.number({ above: 0, max: 1 }).orNull(),
  /** The level before the first known value. */
  initialLevel: param.number().orNull(),
  /** The slope before the first known value: an amount or a factor, as `trend` states. */
  initialSlope: param.number().orNull(),
  /** One cycle of seasonal effects, from the first known value on, as `seasonality` states. */
  initialSeasonal: param
    .list(param.number())
    .check("have two values or more", (effects) => effects.length > 1)
    .orNull(),
  /** The paths behind the intervals of the forms that have no formula for them. */
  simulationNum: param.integer({ min: 2, max: 100_000 }).default(5000),
  /** The seed of the simulated paths. */
  seed: param.integer({ min: 0, max: 2 ** 32 - 1 }).default(0),
};

export type Params = ParamValues<typeof params>;

const ROUNDING = 1e-12;

export function fixedBy(given: Params): Fixed {
  return {
    alpha: given.alpha ?? undefined,
    beta: given.beta ?? undefined,
    gamma: given.gamma ?? undefined,
    phi: given.phi ?? undefined,
    level: given.initialLevel ?? undefined,
    slope: given.initialSlope ?? undefined,
    seasonal: given.initialSeasonal ? Float64Array.from(given.initialSeasonal) : undefined,
  };
}

export function asksForDamping({ damped, phi }: Params): boolean {
  return damped === true || phi !== null;
}

export function asksForTrend(given: Params): boolean {
  return asksForDamping(given) || given.beta !== null || isStated(given.trend);
}

export function asksForSeasonality({ seasonality, gamma }: Params): boolean {
  return gamma !== null || isStated(seasonality);
}

export function checkAgreement(given: Params): void {
  const { alpha, beta, gamma, trend, seasonality, season, initialSeasonal } = given;
  if (trend === "none" && asksForTrend(given)) {
    refuse('beta, phi and damped need a trend, but trend is "none". Leave one side out.');
  }
  if (given.damped === false && given.phi !== null) {
    refuse("phi needs a damped trend, but damped is false. Leave one of them out.");
  }
  if (seasonality === "none" && gamma !== null) {
    refuse('gamma needs seasonality, but that is "none". Leave one of them out.');
  }
  if (given.initialSlope !== null && !isStated(trend)) {
    refuse('initialSlope needs trend to be "additive" or "multiplicative". State which it is for.');
  }
  if (initialSeasonal && !isStated(seasonality)) {
    refuse('initialSeasonal needs seasonality to be "additive" or "multiplicative". State which.');
  }
  if (initialSeasonal && season !== null && initialSeasonal.length !== season) {
    refuse(`initialSeasonal has ${initialSeasonal.length} values. Give ${season}, as season says.`);
  }
  if (alpha !== null && beta !== null && beta > alpha) {
    refuse(`beta, ${beta}, is above alpha, ${alpha}. If it is Holt's β*, multiply it by alpha.`);
  }
  if ((alpha ?? beta ?? 0) + (gamma ?? 0) > 1 + ROUNDING) {
    refuse(`${alpha === null ? "beta" : "alpha"} and gamma add up to more than 1. Lower one.`);
  }
  checkFactors(given);
}

function checkFactors(given: Params): void {
  const { trend, seasonality, initialLevel, initialSlope, initialSeasonal } = given;
  const factors = {
    initialLevel: trend === "multiplicative" ? [initialLevel] : null,
    initialSlope: trend === "multiplicative" ? [initialSlope] : null,
    initialSeasonal: seasonality === "multiplicative" ? initialSeasonal : null,
  };
  for (const [name, values] of Object.entries(factors)) {
    if (!values?.some((value) => value !== null && value <= 0)) continue;
    refuse(`${name} is a factor in this multiplicative form. Give values above 0.`);
  }
}

function isStated(choice: Params["trend"]): boolean {
  return choice === "additive" || choice === "multiplicative";
}

function refuse(reason: string): never {
  throw new ForesailError("INVALID_PARAMETER", reason);
}
