import { collectWarnings } from "@foresail/core/internal";
import type { CsvOptions } from "../csv/csv-options.js";
import type { ReadResult } from "../read-result.js";
import { findTable } from "../sheet/find-table.js";
import { isNested, readColumns } from "../stored/read-columns.js";
import { type StoredCell, StoredSheet } from "../stored/stored-sheet.js";
import { typeTable } from "../stored/type-table.js";
import { withEpochDates } from "./epoch-dates.js";
import { findJsonTable } from "./json-layouts.js";
import { parseJson, withoutComments } from "./parse-json.js";

export function readJson(text: string, options: CsvOptions): ReadResult {
  return readDocument(parseJson(withoutComments(text).trimEnd()), options);
}

export function readJsonLines(text: string, options: CsvOptions): ReadResult {
  const items: unknown[] = [];
  const lines: number[] = [];
  for (const [index, line] of withoutComments(text)
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === "") continue;
    items.push(parseJson(line.trim(), index + 1));
    lines.push(index + 1);
  }
  return readDocument(items, options, lines);
}

function readDocument(document: unknown, options: CsvOptions, lines?: number[]): ReadResult {
  const { value, warnings } = collectWarnings(() => {
    const table = findJsonTable(document, lines);
    if ("columns" in table) return readColumns(table.columns.map(withEpochDates), options, lines);

    const stored = new StoredSheet("The table");
    for (const [index, row] of table.rows.entries()) {
      stored.addRow(row.map(cellOf), lines?.[index] ?? index + 1);
    }
    return typeTable(findTable(stored.toSheet()), stored, options);
  });
  return { columns: value, warnings };
}

function cellOf(value: unknown): StoredCell {
  return isNested(value) ? JSON.stringify(value) : (value as StoredCell);
}
