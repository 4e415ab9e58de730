import { type ParamValues, param } from "@foresail/core";
import { originsParam, refitsParam } from "../backtests/folds.js";

const share = param.number({ min: 0, max: 1 }).default(0);

export const conformalParams = {
  /** How many copies of the forecaster are fitted for the backtests. More reach further back. */
  refits: refitsParam.tune([2, 4, 8]),
  /** How many forecasts each copy makes, at most. */
  origins: originsParam,
  /** The last rows that the backtests cover, up to half of all. By default enough for the origins. */
  span: param.integer({ min: 1 }).orNull(),
  /** Whether each step ahead has its own width, or all lie on one power of the steps. */
  widening: param.oneOf("stepwise", "smooth").default("stepwise"),
  /** The rows in a cycle whose phases differ in width, as night and day do. 1 is none. */
  season: param.integer({ min: 1 }).default(1),
  /** How far widths follow the size of the series' latest changes, from 0 to 1. */
  volatility: share,
  /** How far each bound goes by the errors on its own side, from 0 to 1. At 0 they are symmetric. */
  skew: share,
};

export type ConformalSettings = ParamValues<typeof conformalParams>;
