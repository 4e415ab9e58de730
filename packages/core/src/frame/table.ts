import { ForesailError } from "../errors.js";
import { countOf, quote } from "../wording.js";

/** Plain data: a list of rows, or an object of equally long columns. */
export type Table = readonly object[] | Readonly<Record<string, ArrayLike<unknown>>>;

/** A table's columns by name, with the values as the user gave them. */
export type RawColumns = ReadonlyMap<string, ArrayLike<unknown>>;

export function rawColumnsOf(table: Table): RawColumns {
  if (typeof table !== "object" || table === null) throw notATable(`got ${quote(table)}`);
  const columns = Array.isArray(table) ? fromRows(table) : fromColumns(table);
  const [first] = columns.values();
  if (!first?.length) throw noRows();
  return columns;
}

export function noRows(): ForesailError {
  const reason = "The table has no rows. Check where it comes from, and any filter on it.";
  return new ForesailError("NOT_ENOUGH_DATA", reason);
}

function fromRows(rows: readonly unknown[]): RawColumns {
  const columns = new Map<string, unknown[]>();
  rows.forEach((row, index) => {
    if (typeof row !== "object" || row === null) {
      throw notATable(`row ${index + 1} is ${quote(row)}`);
    }
    for (const name of Object.keys(row)) {
      let column = columns.get(name);
      if (!column) {
        column = new Array<unknown>(rows.length).fill(null);
        columns.set(name, column);
      }
      column[index] = (row as Record<string, unknown>)[name];
    }
  });
  return columns;
}

function fromColumns(table: object): RawColumns {
  const columns = new Map<string, ArrayLike<unknown>>();
  for (const [name, values] of Object.entries(table)) {
    if (!isList(values)) throw notATable(`${quote(name)} holds ${quote(values)}`);
    const [first] = columns;
    if (first && first[1].length !== values.length) {
      throw new ForesailError(
        "INVALID_DATA",
        `Column ${quote(name)} has ${countOf(values.length, "value")} but ${quote(first[0])} has ` +
          `${first[1].length}. Make them equally long, with null for a missing value.`,
      );
    }
    columns.set(name, values);
  }
  return columns;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function notATable(finding: string): ForesailError {
  return new ForesailError(
    "INVALID_DATA",
    `Expected rows such as [{ ts, y }] or columns such as { ts: [], y: [] }, but ${finding}.`,
  );
}

export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return value === null || value === undefined || Number.isNaN(value);
}
