import { param, type ValueOf } from "@foresail/core";
import { mean, sampleStandardDeviation } from "simple-statistics";

export const normalizeMethodParam = param
  .oneOf("zero_to_one", "minus_half_to_half", "zero_at_origin", "statistical")
  .orNull()
  .default("zero_to_one");

export type NormalizeMethod = ValueOf<typeof normalizeMethodParam>;

/** A column is scaled to (x − offset) / divisor. */
export interface ColumnScale {
  readonly offset: number;
  readonly divisor: number;
}

export const UNSCALED: ColumnScale = { offset: 0, divisor: 1 };

export function learnScale(column: Float64Array, method: NormalizeMethod): ColumnScale {
  if (method === null) return UNSCALED;
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < column.length; row++) {
    if (column[row] < min) min = column[row];
    if (column[row] > max) max = column[row];
  }
  // Settled first, since a constant's computed standard deviation can be rounding error, not zero.
  if (min === max) return { offset: min, divisor: 1 };

  switch (method) {
    case "zero_to_one":
      return { offset: min, divisor: max - min };
    case "minus_half_to_half":
      return { offset: (min + max) / 2, divisor: max - min };
    case "zero_at_origin":
      return { offset: column[0], divisor: max - min };
    case "statistical":
      return standardScale([...column]);
  }
}

function standardScale(values: number[]): ColumnScale {
  return { offset: mean(values), divisor: sampleStandardDeviation(values) };
}
