import { ForesailError, type ParamValues, param } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { regressorParams } from "../regressor-columns.js";
import { type ByPart, byPart, hasRootsBeyond, isAutoregressive, PARTS } from "./model.js";

/** The filter's state holds some cycles, and across a gap its covariance is the square of that. */
export const LONGEST_SEASON = 400;
const HIGHEST_ORDER = 100;
const HIGHEST_SEASONAL_ORDER = 4;

const order = (max: number) =>
  param.integer({ min: 0, max }).or(param.oneOf("auto")).default("auto");
const fixedList = (most: number) =>
  param
    .list(param.number().orNull())
    .check(`have at most ${most} entries`, (list) => list.length <= most)
    .orNull();

export const arimaParams = {
  /** The order of the autoregression. */
  p: order(HIGHEST_ORDER).tune(["auto", 0, 1, 2]),
  /** The number of differences. */
  d: order(3).tune(["auto", 0, 1]),
  /** The order of the moving average. */
  q: order(HIGHEST_ORDER).tune(["auto", 0, 1, 2]),
  /** The order of the seasonal autoregression. */
  seasonalP: order(HIGHEST_SEASONAL_ORDER),
  /** The number of seasonal differences. */
  seasonalD: order(2).tune(["auto", 0]),
  /** The order of the seasonal moving average. */
  seasonalQ: order(HIGHEST_SEASONAL_ORDER),
  /** The rows in one cycle, or 1 for none. By default a day, week or year, by the frequency. */
  season: param.integer({ min: 1, max: LONGEST_SEASON }).orNull(),
  /** Whether there is a mean or, with one difference of either kind, a drift. */
  constant: param.oneOf("auto", true, false).default("auto"),
  ...regressorParams,
  /** Coefficients that are not to be estimated. A null in a list leaves that one free. */
  fixed: param
    .object({
      ar: fixedList(HIGHEST_ORDER),
      ma: fixedList(HIGHEST_ORDER),
      seasonalAr: fixedList(HIGHEST_SEASONAL_ORDER),
      seasonalMa: fixedList(HIGHEST_SEASONAL_ORDER),
      /** The mean, or the drift in one row. */
      constant: param.number().orNull(),
      /** By the name of the column, or of a category's dummy. */
      regressors: param.record(param.number()).default({}),
    })
    .default({}),
  /** Whether conditional sums of squares may stand in for the likelihood. "auto": on long data. */
  approximation: param.oneOf("auto", true, false).default("auto"),
};

export type ArimaParams = ParamValues<typeof arimaParams>;

const ORDER_NAMES = { ar: "p", ma: "q", seasonalAr: "seasonalP", seasonalMa: "seasonalQ" } as const;

/** Each order as it is stated, or implied by fixed coefficients, or else null. */
export function statedOrders(params: ArimaParams): ByPart<number | null> {
  return byPart((part) => {
    const stated = params[ORDER_NAMES[part]];
    return stated === "auto" ? (params.fixed[part]?.length ?? null) : stated;
  });
}

export function demandsConstant({ constant, fixed }: ArimaParams): boolean {
  return constant === true || fixed.constant !== null;
}

export function demandsSeason(params: ArimaParams): boolean {
  const { seasonalAr, seasonalMa } = statedOrders(params);
  return Boolean(seasonalAr || seasonalMa || leastOf(params.seasonalD));
}

export function leastOf(order: number | "auto"): number {
  return order === "auto" ? 0 : order;
}

export function checkParams(params: ArimaParams): void {
  const refuse = (reason: string): never => {
    throw new ForesailError("INVALID_PARAMETER", reason);
  };
  const orders = statedOrders(params);
  for (const part of PARTS) {
    const fixed = params.fixed[part];
    if (fixed === null) continue;
    if (fixed.length !== orders[part]) {
      const finding = `fixed.${part} has ${countOf(fixed.length, "value")}, but ${ORDER_NAMES[part]} is ${orders[part]}`;
      refuse(`${finding}. Give one for each coefficient, with null for a free one.`);
    }
    const values = fixed.filter((value) => value !== null);
    const isWhole = values.length === fixed.length;
    if (isAutoregressive(part) && isWhole && !hasRootsBeyond(1, part, values)) {
      refuse(
        `fixed.${part} is not stationary. Use smaller values, or a difference for a unit root.`,
      );
    }
  }
  if (params.constant === false && params.fixed.constant !== null) {
    refuse("fixed.constant is given, but constant is false. Remove one of them.");
  }
  if (demandsConstant(params) && leastOf(params.d) + leastOf(params.seasonalD) > 1) {
    refuse("Two differences remove a mean or a drift. Take fewer, or do without the constant.");
  }
}
