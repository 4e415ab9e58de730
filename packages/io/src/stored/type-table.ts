import type { Conventions } from "../columns/conventions.js";
import { withStatedDates } from "../columns/stated-dates.js";
import { typeColumns } from "../columns/type-columns.js";
import type { CsvOptions } from "../csv/csv-options.js";
import type { ReadResult } from "../read-result.js";
import type { SheetTable } from "../sheet/find-table.js";
import { textColumns } from "../sheet/text-columns.js";
import type { StoredSheet } from "./stored-sheet.js";

/** Names and types the columns of a table by the rules for CSV. */
export function typeTable(
  table: SheetTable,
  stored: StoredSheet,
  options: CsvOptions & Pick<Conventions, "dateSystem">,
): ReadResult["columns"] {
  const texts = textColumns(table, options.labels);
  const { dateFormat } = options;
  const dated = dateFormat === undefined ? texts : withStatedDates(texts, dateFormat);
  const columns = dated.map((column) =>
    column.isLabel ? column : stored.withExactNumbers(column),
  );
  return typeColumns(columns, { ...options, expectsPoint: true });
}
