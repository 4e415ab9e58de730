import { isMissing } from "./missing.js";
import { parseDate } from "./written-date.js";
import { parseNumber } from "./written-number.js";

export type CellKind = "missing" | "number" | "date" | "text";

/** What a cell looks like when it is taken alone. `20240131` is a number. */
export function kindOf(cell: string): CellKind {
  if (isMissing(cell)) return "missing";
  if (parseNumber(cell)) return "number";
  return parseDate(cell) ? "date" : "text";
}

export function isValue(kind: CellKind): boolean {
  return kind === "number" || kind === "date";
}
