import { type Column, isNumeric } from "@foresail/core";

/** A copy of a column in which only the rows that pass the test keep their values. */
export function keepRows(column: Column, isKept: (row: number) => boolean): Column {
  if (isNumeric(column)) return column.map((value, row) => (isKept(row) ? value : NaN));
  return { ...column, codes: column.codes.map((code, row) => (isKept(row) ? code : -1)) };
}
