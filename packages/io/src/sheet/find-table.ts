import { ForesailError } from "@foresail/core";
import { checkRows } from "./check-rows.js";
import { findDataRows } from "./data-rows.js";
import { findHeader } from "./find-header.js";
import { RowPattern } from "./row-pattern.js";
import type { SheetView } from "./sheet-view.js";

/** Where the table lies in a sheet. */
export interface SheetTable {
  readonly sheet: SheetView;
  /** The row of column names, if there is one. */
  readonly header: number | null;
  /** The rows of data: at least one. */
  readonly rows: readonly number[];
  /** The number of columns. */
  readonly width: number;
  /** Whether the file has no lines, so that the sheet's numbers are those of rows. */
  readonly countsRows?: boolean;
}

export function findTable(sheet: SheetView): SheetTable {
  if (sheet.height === 0) {
    const reason = "The file is empty. It needs a line of column names and a line for each time.";
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  const pattern = new RowPattern(sheet);
  const top = findHeader(sheet, pattern);
  const rows = findDataRows(sheet, pattern, top);
  checkRows(rows.length);
  if (rows.length === 0) {
    throw new ForesailError(
      "NOT_ENOUGH_DATA",
      `There are no rows of data under line ${sheet.line(top.header ?? 0)}. Add one for each time.`,
    );
  }
  const width = top.header === null ? pattern.kinds.length : sheet.width(top.header);
  return { sheet, header: top.header, rows, width };
}
