import { ForesailError, type Table } from "@foresail/core";
import { isPlainObject, quote, rawColumnsOf } from "@foresail/core/internal";

/** The rows of a table that was given as rows or as columns. */
export function rowsOf(table: Table): readonly object[] {
  if (!Array.isArray(table)) return rowsOfColumns(table);
  const odd = table.findIndex((row) => typeof row !== "object" || row === null);
  if (odd < 0) return table;
  const reason = `Expected rows such as [{ ts, y }], but row ${odd + 1} is ${quote(table[odd])}.`;
  throw new ForesailError("INVALID_DATA", reason);
}

function rowsOfColumns(table: Table): object[] {
  const columns = [...rawColumnsOf(table)];
  const [[, first]] = columns;
  return Array.from(first, (_, row) =>
    Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])),
  );
}

/** Gives each field of an object in a row a column of its own, such as `components.Trend`. */
export function flattened(row: object): object {
  if (!Object.values(row).some(isPlainObject)) return row;
  const cells = new Map<string, unknown>();
  for (const [key, value] of Object.entries(row)) {
    const parts = isPlainObject(value) ? fieldsOf(key, value) : [[key, value] as const];
    for (const [name, part] of parts) {
      if (cells.has(name)) throw repeatedColumn(name);
      cells.set(name, part);
    }
  }
  return Object.fromEntries(cells);
}

function fieldsOf(key: string, fields: object): [name: string, value: unknown][] {
  return Object.entries(fields).map(([field, value]) => [`${key}.${field}`, value]);
}

function repeatedColumn(name: string): ForesailError {
  const reason = `A key and an object's field would both be the column ${quote(name)}. Rename one.`;
  return new ForesailError("INVALID_DATA", reason);
}
