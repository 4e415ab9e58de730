import { type Column, isNumeric } from "@foresail/core";

/** A column of true and false as 1 and 0. Any other is returned as it is. */
export function booleansAsNumbers(column: Column): Column {
  if (isNumeric(column) || column.kind !== "boolean") return column;
  return Float64Array.from(column.codes, (code) => (code < 0 ? NaN : code));
}
