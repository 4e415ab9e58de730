import { collectWarnings } from "@foresail/core/internal";
import type { CsvOptions } from "../csv/csv-options.js";
import type { ReadResult } from "../read-result.js";
import { readColumns, warnOfUnread } from "./read-columns.js";
import type { StoredColumn } from "./records.js";
import { clockText, timesAsText } from "./stored-times.js";

/** What the schema of a Parquet or Arrow file says of a column. */
export type ColumnType =
  | { readonly kind: "plain" | "float32" | "unread" }
  /** Milliseconds since 1970. They are instants if there is a zone. */
  | { readonly kind: "time"; readonly zone?: string }
  /** Times of day. */
  | { readonly kind: "clock"; readonly unitsPerMillisecond: number };

export interface SchemaColumn extends StoredColumn {
  readonly type: ColumnType;
}

/** The zone of the result is that of the first column of times. */
export function readSchemaColumns(given: readonly SchemaColumn[], options: CsvOptions): ReadResult {
  const { value: columns, warnings } = collectWarnings(() => {
    warnOfUnread(given.filter(({ type }) => type.kind === "unread").map(({ name }) => name));
    const readable = given.filter(({ type }) => type.kind !== "unread");
    const stored = readable.map((column) => ({ name: column.name, values: cellsOf(column) }));
    return readColumns(stored, options);
  });
  const timeZone = given.map(({ type }) => type).find((type) => type.kind === "time")?.zone;
  return timeZone === undefined ? { columns, warnings } : { columns, warnings, timeZone };
}

function cellsOf({ type, values }: SchemaColumn): readonly unknown[] {
  const convert = (cellOf: (value: number) => unknown): unknown[] =>
    values.map((value) => (value === null || value === undefined ? null : cellOf(Number(value))));
  switch (type.kind) {
    case "time":
      return timesAsText(values, type.zone);
    case "clock":
      return convert((time) => clockText(time / type.unitsPerMillisecond));
    case "float32":
      return convert(shortestFloat32);
    default:
      return values;
  }
}

/** The shortest decimal that a 32-bit float stands for: 0.1, not 0.10000000149. */
function shortestFloat32(value: number): number {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
