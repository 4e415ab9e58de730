import { type ForecasterParams, type ParamValues, param } from "@foresail/core";
import { causeParams } from "../effects/params.js";
import { seasonsParam } from "../series/seasons.js";

export const automaticParams = {
  ...causeParams,
  /** The rows in each cycle: none, one or two. Null finds them. */
  seasons: seasonsParam,
  /** What is forecast: 0 for logarithms, 0.5 for square roots, 1 for the values. Null chooses. */
  power: param.oneOf(0, 0.5, 1).orNull(),
};

export type AutomaticSettings = ParamValues<typeof automaticParams & ForecasterParams>;
