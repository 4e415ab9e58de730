import { type ParamValues, param } from "@foresail/core";
import { aggFuncParam, aggregateAround } from "../aggregate.js";

export const lagFillFields = {
  /** How many rows back to look for values. */
  orders: param
    .list(param.integer({ min: 1 }))
    .check("have at least one order", (orders) => orders.length > 0)
    .default([7, 14, 21]),
  /** How to combine the values that are found. */
  aggFunc: aggFuncParam,
  /** The most rounds of filling. */
  iterNum: param.integer({ min: 1 }).default(5),
};

/** Fills each missing value from earlier rows. What a round fills can be used from the next. */
export function fillFromLags(
  values: Float64Array,
  { orders, aggFunc, iterNum }: ParamValues<typeof lagFillFields>,
): Float64Array {
  const neighbors = { offsets: orders.map((order) => -order), aggFunc };
  let filled = values;
  for (let round = 0; round < iterNum; round++) {
    const before = filled;
    filled = before.map((value, row) =>
      Number.isNaN(value) ? aggregateAround(before, row, neighbors) : value,
    );
    if (filled.every((value, row) => Object.is(value, before[row]))) break;
  }
  return filled;
}
