import { ForesailError } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";
import type { SheetTable } from "../sheet/find-table.js";

/** A row with too few or too many cells would put values under the wrong names. */
export function rejectRaggedRows(table: SheetTable, delimiter: string): void {
  const { sheet, header, rows, width } = table;
  // Delimiters at the end of a line, with nothing between them, do no harm.
  const usedWidth = (row: number): number => sheet.row(row).findLastIndex(Boolean) + 1;
  const least = usedWidth(header ?? rows[0]);
  const ragged = rows.find(
    (row) => sheet.width(row) !== width && (sheet.width(row) < least || usedWidth(row) > width),
  );
  if (ragged === undefined) return;

  const found = countOf(sheet.width(ragged), "cell");
  const model =
    header === null ? "most lines have" : `the header on line ${sheet.line(header)} has`;
  const remedy =
    sheet.width(ragged) > width
      ? `Put quotes around any cell that contains ${quote(delimiter)}.`
      : "Give it a cell for each column, empty where a value is missing.";
  const reason = `Line ${sheet.line(ragged)} has ${found}, but ${model} ${width}. ${remedy}`;
  throw new ForesailError("INVALID_DATA", reason);
}
