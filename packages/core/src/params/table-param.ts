import { ForesailError } from "../errors.js";
import type { Cell } from "../frame/column.js";
import { isBlank, rawColumnsOf, type Table } from "../frame/table.js";
import { isPlainObject } from "../plain-object.js";
import { quote } from "../wording.js";
import { Param } from "./param.js";

/** A small table as a parameter stores it: plain columns, with Dates as text. */
export type StoredTable = Readonly<Record<string, readonly Cell[]>>;

/** A table, as rows or as columns: what Greykite takes as a data frame. */
export function table(): Param<StoredTable, Table> {
  return new Param({
    forms: ["a table, as a list of rows or an object of columns"],
    schema: () => ({
      anyOf: [
        { type: "array", items: { type: "object" } },
        { type: "object", additionalProperties: { type: "array" } },
      ],
    }),
    matches: (value) =>
      Array.isArray(value)
        ? value.every((row) => isPlainObject(row) && !Object.values(row).some(isList))
        : isPlainObject(value) && Object.values(value).every(isList),
    read(value, path) {
      const isEmpty = Object.values(value as object).every((each) => each.length === 0);
      const columns = isEmpty ? [] : [...rawColumnsOf(value as Table)];
      const stored = columns.map(([name, cells]) => [
        name,
        Object.freeze(Array.from(cells, (cell, row) => readCell(cell, `${path}.${name}[${row}]`))),
      ]);
      return Object.freeze(Object.fromEntries(stored));
    },
  });
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function readCell(cell: unknown, path: string): Cell {
  if (isBlank(cell)) return null;
  if (cell instanceof Date) return cell.toJSON();
  if (typeof cell === "string" || typeof cell === "number" || typeof cell === "boolean")
    return cell;
  const reason = `${path} must be a number, a text, a date or null, but got ${quote(cell)}.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}
