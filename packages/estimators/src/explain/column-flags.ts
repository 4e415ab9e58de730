import { param, type ValueOf } from "@foresail/core";
import { INTERCEPT } from "@foresail/features/internal";
import type { Source } from "./sources.js";

const flag = param.boolean().orNull();

export const filterParam = param.object({
  /** The constant term. */
  isIntercept: flag,
  /** Made from a feature of Calendar or Trend, such as `ct1` or `str_dow`. */
  isTimeFeature: flag,
  /** Made from an event or a holiday. */
  isEvent: flag,
  /** Made from growth or a changepoint. */
  isTrend: flag,
  /** Made from a wave or a calendar factor. */
  isSeasonality: flag,
  /** Made from earlier values of the target or of a regressor. */
  isLag: flag,
  /** Made from a column of the data other than the target, lagged or not. */
  isRegressor: flag,
  /** Made from more than one column. */
  isInteraction: flag,
});

type Filter = ValueOf<typeof filterParam>;

/** What a column is made from. An interaction has the flags of all its factors. */
export type ColumnFlags = { readonly [Flag in keyof Filter]: boolean };

export function flagsOf(name: string, sources: readonly Source[]): ColumnFlags {
  const has = (kind: Source["kind"]): boolean => sources.some((source) => source.kind === kind);
  return {
    isIntercept: name === INTERCEPT,
    isTimeFeature: sources.some((source) => source.isTimeFeature),
    isEvent: has("event"),
    isTrend: has("trend"),
    isSeasonality: has("seasonality"),
    isLag: sources.some((source) => source.isLag),
    isRegressor: has("regressor"),
    isInteraction: sources.length > 1,
  };
}

/** A column passes with any of the flags set to true, if there are some, and none set to false. */
export function passes(flags: ColumnFlags, filter: Filter): boolean {
  const names = Object.keys(filter) as (keyof Filter)[];
  const wanted = names.filter((name) => filter[name] === true);
  if (names.some((name) => filter[name] === false && flags[name])) return false;
  return wanted.length === 0 || wanted.some((name) => flags[name]);
}
