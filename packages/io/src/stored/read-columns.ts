import { ForesailError, warn } from "@foresail/core";
import { quoteNames } from "@foresail/core/internal";
import type { CsvOptions } from "../csv/csv-options.js";
import type { ReadResult } from "../read-result.js";
import type { StoredColumn } from "./records.js";
import { type StoredCell, StoredSheet } from "./stored-sheet.js";
import { typeTable } from "./type-table.js";

/** The name under which pandas stores an index that has none. */
export const UNNAMED_INDEX = "__index_level_0__";

/**
 * Types equally long columns, among which there are no titles or totals to look for. `lines` gives
 * the line of each row, if the file has lines.
 */
export function readColumns(
  given: readonly StoredColumn[],
  options: CsvOptions,
  lines?: readonly number[],
): ReadResult["columns"] {
  const columns = withoutNested(given).flatMap(withNamedIndex);
  const stored = new StoredSheet("The table");
  const names = columns.map(({ name }, index) => name.trim() || `column${index + 1}`);
  stored.addRow(names, 0);
  for (let row = 0; row < (columns[0]?.values.length ?? 0); row++) {
    const cells = columns.map(({ values }) => values[row] as StoredCell);
    stored.addRow(cells, lines?.[row] ?? row + 1);
  }
  const sheet = stored.toSheet();
  if (sheet.height < 2) {
    const reason = "The file has no rows of data. It needs one for each time.";
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  const rows = Array.from({ length: sheet.height - 1 }, (_, position) => position + 1);
  const table = { sheet, header: 0, rows, width: columns.length, countsRows: lines === undefined };
  return typeTable(table, stored, options);
}

export function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function warnOfUnread(names: readonly string[]): void {
  if (names.length === 0) return;
  warn("UNREAD_COLUMNS", `Left out ${quoteNames(names)}: not numbers, dates, booleans or text.`);
}

/** Lists and objects are dropped if they fill a column, and are strays like any other if not. */
function withoutNested(columns: readonly StoredColumn[]): StoredColumn[] {
  const unread = columns.filter(
    ({ values }) =>
      values.some(isNested) && values.every((value) => typeof (value ?? null) === "object"),
  );
  warnOfUnread(unread.map(({ name }) => name));
  const asText = (value: unknown): unknown => (isNested(value) ? JSON.stringify(value) : value);
  return columns
    .filter((column) => !unread.includes(column))
    .map(({ name, values }) => ({
      name,
      values: values.some(isNested) ? values.map(asText) : values,
    }));
}

/** An index is kept unless it merely numbers the rows. */
function withNamedIndex(column: StoredColumn): StoredColumn[] {
  if (column.name !== UNNAMED_INDEX) return [column];
  const labels = column.values.map(Number);
  const areYears = labels.every((label) => label >= 1700 && label <= 2200);
  const areRowNumbers = labels.every((label) => Number.isInteger(label) && label < 1e7);
  return areRowNumbers && !areYears ? [] : [{ ...column, name: "index" }];
}
