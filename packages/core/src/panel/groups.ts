import { ForesailError } from "../errors.js";
import { requireColumn } from "../frame/find-columns.js";
import { isBlank, type RawColumns, rawColumnsOf, type Table } from "../frame/table.js";
import { quote } from "../wording.js";

/** What tells one series of a long table from the others. */
export interface SeriesId {
  /** Its value of the group column. Several values are joined, as in `north/shoes`. */
  readonly name: string;
  /** Its value of each group column. */
  readonly keys: Readonly<Record<string, string>>;
}

export interface Group extends SeriesId {
  /** Where its rows stand in the table, from 0. */
  readonly rows: Int32Array;
}

export interface GroupedTable {
  /** The group columns, as the table spells them. */
  readonly groupBy: readonly string[];
  /** The other columns. */
  readonly columns: RawColumns;
  /** In the order in which they first appear. */
  readonly groups: readonly Group[];
}

export function groupRows(table: Table, stated: readonly string[]): GroupedTable {
  const all = rawColumnsOf(table);
  const groupBy = [
    ...new Set(stated.map((name) => requireColumn(name, [...all.keys()], "groupBy"))),
  ];
  const columns = new Map([...all].filter(([name]) => !groupBy.includes(name)));
  const keyColumns = groupBy.map((name) => all.get(name) ?? []);

  const rowsByName = new Map<string, number[]>();
  for (let row = 0; row < keyColumns[0].length; row++) {
    const blank = keyColumns.findIndex((column) => isBlank(column[row]));
    if (blank >= 0) {
      if ([...all.values()].every((column) => isBlank(column[row]))) continue;
      throw noKey(groupBy[blank], row);
    }
    const name = nameAt(keyColumns, row);
    const rows = rowsByName.get(name);
    if (rows) rows.push(row);
    else rowsByName.set(name, [row]);
  }
  const groups = Array.from(rowsByName, ([name, rows]): Group => {
    const keys = groupBy.map((column, index) => [column, keyOf(keyColumns[index][rows[0]])]);
    return { name, keys: Object.fromEntries(keys), rows: new Int32Array(rows) };
  });
  return { groupBy, columns, groups };
}

/** The rows of one group, as a table of their own. */
export function tableOf({ columns }: GroupedTable, { rows }: Group): Record<string, unknown[]> {
  const picked = [...columns].map(([name, cells]) => [name, Array.from(rows, (row) => cells[row])]);
  return Object.fromEntries(picked);
}

function nameAt(keyColumns: readonly ArrayLike<unknown>[], row: number): string {
  if (keyColumns.length === 1) return keyOf(keyColumns[0][row]);
  // Escaping keeps "a/b" with "c" apart from "a" with "b/c".
  return keyColumns.map((column) => keyOf(column[row]).replaceAll(/[\\/]/g, "\\$&")).join("/");
}

function keyOf(cell: unknown): string {
  // A Date's own text depends on the computer's zone.
  return cell instanceof Date ? cell.toJSON() : String(cell).trim();
}

function noKey(column: string, row: number): ForesailError {
  const reason = `Row ${row + 1} of the group column ${quote(column)} is empty.`;
  return new ForesailError("INVALID_DATA", `${reason} Name its series, or remove the row.`);
}
