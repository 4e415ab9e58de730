import { ForesailError, warn } from "@foresail/core";
import { matchColumn, quote, quoteNames } from "@foresail/core/internal";
import { isMissing } from "../cells/missing.js";
import type { TextColumn } from "../columns/text-column.js";
import type { SheetTable } from "./find-table.js";

/** The columns of a table that hold something, each under a name of its own. */
export function textColumns(table: SheetTable, labels: readonly string[] = []): TextColumn[] {
  const { sheet, rows, countsRows } = table;
  const placeOf = (position: number): string =>
    `${countsRows ? "in row" : "on line"} ${sheet.line(rows[position])}`;
  const headings = headingsOf(table);
  const labelled = labels.map((label) => matchColumn(label, headings));
  const taken = new Set(headings);
  const seen = new Set<string>();
  const columns: TextColumn[] = [];
  const empty: string[] = [];

  for (const [index, heading] of headings.entries()) {
    const isLabel = labelled.includes(heading);
    const cellAt = (position: number): string | null => {
      const cell = sheet.cell(rows[position], index);
      return (isLabel ? cell === "" : isMissing(cell)) ? null : cell;
    };
    if (rows.every((_, position) => cellAt(position) === null)) {
      if (heading !== "") empty.push(heading);
    } else if (index > 0 || !hasRowNumbers(table)) {
      const isRepeat = seen.has(heading);
      seen.add(heading);
      const name = heading === "" ? freeName("column", columns.length + 1, taken) : heading;
      columns.push({
        name: isRepeat && heading !== "" ? renameRepeat(heading, taken) : name,
        heading,
        isLabel,
        length: rows.length,
        at: cellAt,
        placeOf,
      });
    }
  }
  if (columns.length === 0) {
    const reason = `Every value is missing, from the first ${placeOf(0)}. Fill some in.`;
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  if (empty.length > 0) warn("EMPTY_COLUMNS", `Left out ${quoteNames(empty)}: no values.`);
  if (table.header === null) {
    const names = quoteNames(columns.map(({ name }) => name));
    warn("NO_HEADER", `Found no header, so the columns are called ${names}.`);
  }
  return columns;
}

function headingsOf({ sheet, header, width }: SheetTable): string[] {
  if (header === null) return new Array<string>(width).fill("");
  const headings = sheet.row(header).map((cell) => cell.replaceAll(/\s+/g, " "));
  // NumPy writes its header as a comment.
  return headings.with(0, headings[0].replace(/^# (?=\S)(?!of )/, ""));
}

/** pandas and R write the number of each row in a first column with no name. */
function hasRowNumbers({ sheet, header, rows, width }: SheetTable): boolean {
  if (header === null || sheet.cell(header, 0) !== "" || width < 3) return false;
  const first = sheet.cell(rows[0], 0) === "0" ? 0 : 1;
  return rows.every((row, position) => sheet.cell(row, 0) === String(first + position));
}

function renameRepeat(heading: string, taken: Set<string>): string {
  const name = freeName(`${heading}_`, 2, taken);
  warn(
    "RENAMED_COLUMN",
    `Another column is called ${quote(heading)}, so it is now ${quote(name)}.`,
  );
  return name;
}

function freeName(stem: string, firstNumber: number, taken: Set<string>): string {
  let number = firstNumber;
  while (taken.has(stem + number)) number++;
  taken.add(stem + number);
  return stem + number;
}
