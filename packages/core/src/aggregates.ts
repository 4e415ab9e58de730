import { FunctionChoice } from "./params/function-choice.js";
import type { ValueOf } from "./params/param.js";

type Values = readonly number[];

const sum = (values: Values): number => values.reduce((total, value) => total + value, 0);
const mean = (values: Values): number => sum(values) / values.length;
const min = (values: Values): number => values.reduce((a, b) => Math.min(a, b));
const max = (values: Values): number => values.reduce((a, b) => Math.max(a, b));

function median(values: Values): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * Ways to sum up one or more known values. Callers leave missing ones out, so numpy's nan-
 * functions are other names for the same.
 */
export const aggregates = /* @__PURE__ */ new FunctionChoice({
  mean,
  median,
  min,
  max,
  sum,
  minimum: min,
  maximum: max,
  nanmean: mean,
  nanmedian: median,
  nanmin: min,
  nanmax: max,
  nansum: sum,
});

export type Aggregate = ValueOf<typeof aggregates.param>;
