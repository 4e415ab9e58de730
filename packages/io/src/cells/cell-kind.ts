import { isMissing } from "./missing.js";
import { parseDate } from "./written-date.js";
import { parseNumber } from "./written-number.js";

export type CellKind = "missing" | "number" | "date" | "text";

/** What a cell looks like when it is taken alone. `20240131` is a number. */
export function kindOf(cell: string): CellKind {
  if (isMissing(cell)) return "missing";
  const number = parseNumber(cell);
  if (number?.unit === "") return "number";
  // `2024 Jan` would pass for a number with a unit.
  if (parseDate(cell)) return "date";
  return number ? "number" : "text";
}

export function isValue(kind: CellKind): boolean {
  return kind === "number" || kind === "date";
}
