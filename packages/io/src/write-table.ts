import { param, type Table } from "@foresail/core";
import { checkOptionNames } from "@foresail/core/internal";
import { writeCsv } from "./csv/write-csv.js";
import { flattened, rowsOf } from "./rows-to-write.js";
import { columnsOfRecords } from "./stored/records.js";

export type WriteFormat = "csv" | "json" | "parquet";

const formatParam = param.oneOf("csv", "json", "parquet");

export interface WriteOptions {
  /** The zone of times that have offsets. Parquet stores it in their place; text keeps them. */
  readonly timeZone?: string | null;
}

/** Writes a table as the bytes of a file, with a column for every key that some row has. */
export async function writeTable(
  table: Table,
  format: WriteFormat,
  options: WriteOptions = {},
): Promise<Uint8Array> {
  formatParam.parse(format, "The format");
  checkOptionNames("writeTable", options, ["timeZone"]);
  const rows = rowsOf(table);
  if (format === "parquet") {
    const { writeParquet } = await import("./parquet/write-parquet.js");
    return writeParquet(columnsOfRecords(rows.map(flattened)), options.timeZone ?? undefined);
  }
  return new TextEncoder().encode(format === "csv" ? writeCsv(rows) : writeJson(rows));
}

/** A list of records, one on each line. */
function writeJson(rows: readonly object[]): string {
  const lines = rows.map((row) => `\n  ${JSON.stringify(row, withoutBigInts)}`);
  return `[${lines.join(",")}\n]\n`;
}

function withoutBigInts(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? Number(value) : value;
}
