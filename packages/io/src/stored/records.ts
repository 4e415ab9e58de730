import { checkShape } from "./size-limits.js";

/** A column of a file that names its columns. */
export interface StoredColumn {
  readonly name: string;
  readonly values: readonly unknown[];
}

/** A column for every key that some record has, with holes where a record lacks it. */
export function columnsOfRecords(records: readonly object[]): StoredColumn[] {
  const columns = new Map<string, unknown[]>();
  for (const [row, record] of records.entries()) {
    for (const [name, value] of Object.entries(record)) {
      let values = columns.get(name);
      if (!values) {
        checkShape("The table", records.length, columns.size + 1);
        values = new Array(records.length);
        columns.set(name, values);
      }
      values[row] = value;
    }
  }
  return Array.from(columns, ([name, values]) => ({ name, values }));
}
