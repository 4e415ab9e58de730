import { isValue } from "../cells/cell-kind.js";
import { timeWordOf } from "../cells/headings.js";
import { isMissing } from "../cells/missing.js";
import { MOST_OTHER_ROWS } from "./check-rows.js";
import type { RowFit, RowPattern } from "./row-pattern.js";
import type { SheetView } from "./sheet-view.js";

export interface TableTop {
  /** The row of column names, if there is one. */
  readonly header: number | null;
  /** The first row that may hold data. */
  readonly start: number;
}

/** What a row of units has under the time column, if anything: `[UTC]`, `yyyy-mm-dd`. */
const TIME_UNIT = /^[[(].*[\])]$|yy|jjjj|aaaa|гггг|hh:mm|^(?:utc|gmt|iso.*|units?)$/i;
const DATE_PATTERN = /^(\p{L})\1+[-./](\p{L})\2+[-./](\p{L})\3+(?:[ T]|$)/u;
const UNIT = /^[[(].*[\])]$|^[\p{Sc}%°].?$|^(?:usd|eur|gbp|[kmg]wh?|kg|pcs|units)$/iu;

/** Finds the column names among whatever stands above the data. */
export function findHeader(sheet: SheetView, pattern: RowPattern): TableTop {
  const above = fitsAboveData(sheet, pattern);
  if (above === null) return { header: 0, start: 1 };

  let header: number | null = null;
  for (const [row, fit] of above.entries()) {
    if (!mayBeHeader(fit, sheet.cell(row, 0), pattern)) continue;
    if (header === row - 1 && isUnitsRow(sheet, pattern, row)) continue;
    if (header === null || !outranks(above[header], fit)) header = row;
  }
  if (header === null) {
    return { header, start: above.findLastIndex((fit) => fit.values === 0) + 1 };
  }
  const hasUnits = above[header + 1]?.values === 0;
  return { header, start: header + (hasUnits ? 2 : 1) };
}

/** The fit of each row above the first flawless row of data, or null if there is no such row. */
function fitsAboveData(sheet: SheetView, pattern: RowPattern): RowFit[] | null {
  // A line with one date or number may be a detail of the export.
  const leastValues = Math.min(2, pattern.kinds.filter(isValue).length);
  const fits: RowFit[] = [];
  for (let row = 0; row < Math.min(sheet.height, MOST_OTHER_ROWS); row++) {
    const fit = pattern.fit(row);
    if (fit.hasKey && fit.words === 0 && fit.values >= leastValues) return fits;
    fits.push(fit);
  }
  return null;
}

function mayBeHeader(fit: RowFit, firstCell: string, pattern: RowPattern): boolean {
  const isTitle = fit.filled === 1 && firstCell !== "" && pattern.breadth > 1;
  return !fit.hasKey && fit.words > 0 && !isTitle;
}

/** A header names more columns than the rows around it. Of equals, the lowest is the header. */
function outranks(upper: RowFit, lower: RowFit): boolean {
  return upper.filled === lower.filled ? upper.words > lower.words : upper.filled > lower.filled;
}

function isUnitsRow(sheet: SheetView, pattern: RowPattern, row: number): boolean {
  const key = sheet.cell(row, pattern.key);
  if (isMissing(key)) return true;
  const others = sheet.row(row).filter((cell, column) => column !== pattern.key && cell !== "");
  if (/^[[(]/.test(key) || DATE_PATTERN.test(key)) return true;
  const above = sheet.cell(row - 1, pattern.key);
  const isNamedAbove = timeWordOf(above) !== null || /date|time|day|month/i.test(above);
  return isNamedAbove && (TIME_UNIT.test(key) || others.every(isUnit));
}

function isUnit(cell: string): boolean {
  return isMissing(cell) || UNIT.test(cell);
}
