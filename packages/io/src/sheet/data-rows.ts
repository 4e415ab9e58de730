import { warn } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";
import { isValue } from "../cells/cell-kind.js";
import { isMissing, startsWithDigit } from "../cells/missing.js";
import { DECIMAL_MARKS, parseNumber } from "../cells/written-number.js";
import type { TableTop } from "./find-header.js";
import type { RowPattern } from "./row-pattern.js";
import type { SheetView } from "./sheet-view.js";

const SUMMARY_WORDS =
  "(?:sub)?totals?|totale|totaal|sum|summe|gesamt\\p{L}*|average|mean|合計|合计|итого";
const SUMMARY_LABEL = new RegExp(`(?<!\\p{L})(?:${SUMMARY_WORDS})(?!\\p{L})`, "iu");
const COMMENT = /^(?:#|\/\/)/;
/** A total may have been summed before its terms were rounded. */
const SUM_TOLERANCE = 1e-3;

/** The rows under the header that hold data: no comments, repeated headers, totals or notes. */
export function findDataRows(sheet: SheetView, pattern: RowPattern, top: TableTop): number[] {
  // A list that grew by pushing would leave several times its size as garbage.
  const rows = new Array<number>(Math.max(0, sheet.height - top.start));
  let count = 0;
  const totals: number[] = [];
  for (let row = top.start; row < sheet.height; row++) {
    const isLast = row === sheet.height - 1;
    if (!isLast && looksLikeData(sheet, pattern, row)) rows[count++] = row;
    else if (isLabelledTotal(sheet, pattern, row)) totals.push(row);
    else if (!isComment(sheet, pattern, row) && !repeats(sheet, row, top.header))
      rows[count++] = row;
  }
  rows.length = count;

  const lastRecord = rows.findLastIndex((row) => pattern.key < 0 || pattern.fit(row).values > 0);
  const notes = rows.splice(lastRecord + 1);
  if (endsWithBareTotal(sheet, pattern, rows)) totals.push(...rows.splice(-1));

  if (totals.length > 0) warn("DROPPED_TOTALS", leftOut(sheet, totals, "totals row"));
  if (notes.length > 0) warn("DROPPED_NOTES", leftOut(sheet, notes, "closing line"));
  return rows;
}

/** A test that is quick enough for every row. The rows that fail it get a closer look. */
function looksLikeData(sheet: SheetView, pattern: RowPattern, row: number): boolean {
  return pattern.key >= 0 && startsWithDigit(sheet.cell(row, pattern.key));
}

function isLabelledTotal(sheet: SheetView, pattern: RowPattern, row: number): boolean {
  const label = sheet.row(row).findIndex((cell) => SUMMARY_LABEL.test(cell));
  if (label < 0 || pattern.key < 0) return false;
  // A row with a date of its own is data, even that of a series called Total.
  const { hasKey, values } = pattern.fit(row);
  if (!hasKey) return values > 0;
  return pattern.kinds[pattern.key] === "number" && isValue(pattern.kinds[label]);
}

function isComment(sheet: SheetView, pattern: RowPattern, row: number): boolean {
  const first = sheet.cell(row, 0);
  return COMMENT.test(first) && !isMissing(first) && !pattern.fit(row).hasKey;
}

/** Files that were joined end to end have a header each. */
function repeats(sheet: SheetView, row: number, header: number | null): boolean {
  if (header === null) return false;
  return sheet.row(header).every((name, column) => name === sheet.cell(row, column));
}

/** Whether the last row has no date, and a number that is the sum of those above it. */
function endsWithBareTotal(
  sheet: SheetView,
  pattern: RowPattern,
  rows: readonly number[],
): boolean {
  const last = rows[rows.length - 1];
  if (rows.length < 3 || pattern.key < 0 || pattern.fit(last).hasKey) return false;
  return pattern.kinds.some((kind, column) => {
    if (kind !== "number") return false;
    const numbers = rows.map((row) => parseNumber(sheet.cell(row, column)));
    return DECIMAL_MARKS.some((mark) => {
      const terms = numbers.map((number) => number?.values[mark] ?? 0);
      const total = terms.pop() ?? 0;
      const sum = terms.reduce((a, b) => a + b, 0);
      return Math.abs(sum - total) < SUM_TOLERANCE * Math.abs(total);
    });
  });
}

function leftOut(sheet: SheetView, rows: readonly number[], noun: string): string {
  const text = quote(sheet.row(rows[0]).filter(Boolean).join(" "));
  const where = rows.length === 1 ? "on" : "from";
  return `Left out ${countOf(rows.length, noun)} ${where} line ${sheet.line(rows[0])}: ${text}.`;
}
