import { DAY } from "@foresail/core/internal";
import {
  type ParquetParsers,
  type ParquetScan,
  parquetMetadata,
  parquetScan,
  parquetSchema,
  type SchemaElement,
  type SchemaTree,
} from "hyparquet";
import type { CsvOptions } from "../csv/csv-options.js";
import type { ReadResult } from "../read-result.js";
import { type ColumnType, readSchemaColumns, type SchemaColumn } from "../stored/schema-columns.js";
import { checkShape } from "../stored/size-limits.js";
import { statedZones } from "./arrow-schema.js";
import { checkPages } from "./check-pages.js";
import { compressors } from "./codecs.js";

/** Milliseconds in place of a Date for each cell. */
const parsers: Partial<ParquetParsers> = {
  dateFromDays: (days) => days * DAY,
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (micros) => Number(micros) / 1e3,
  timestampFromNanoseconds: (nanos) => Number(nanos / 1000n) / 1e3,
};

const UNITS_PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
const UNREAD_TYPES = ["BSON", "JSON", "INTERVAL", "GEOMETRY", "GEOGRAPHY"];

export async function readParquet(bytes: Uint8Array, options: CsvOptions): Promise<ReadResult> {
  const metadata = parquetMetadata(bytes);
  const fields = parquetSchema(metadata).children;
  const rows = Number(metadata.num_rows);
  checkShape("The file", rows, fields.length);
  const zones = statedZones(metadata.key_value_metadata ?? []);
  const columns: SchemaColumn[] = fields.map((field) => {
    const { name } = field.element;
    return { name, type: typeOf(field, zones.get(name)), values: [] };
  });
  const wanted = fields.flatMap(({ element }, index) =>
    columns[index].type.kind === "unread" ? [] : element,
  );
  checkPages(bytes, metadata, wanted);
  const names = wanted.map(({ name }) => name);

  const file = {
    byteLength: bytes.length,
    slice: (start: number, end?: number) => bytes.slice(start, end).buffer,
  };
  const scan = await parquetScan({ file, metadata, columns: names, compressors, parsers });
  for (const [index, column] of columns.entries()) {
    if (column.type.kind === "unread") continue;
    const values = await readColumn(scan, column.name);
    if (values.length !== rows) throw new Error("a column has the wrong length");
    columns[index] = { ...column, values };
  }
  return readSchemaColumns(columns, options);
}

async function readColumn(scan: ParquetScan, column: string): Promise<unknown[]> {
  const values: unknown[] = [];
  for (const range of scan.ranges) {
    for (const value of await scan.readColumn({ column, ...range })) values.push(value);
  }
  return values;
}

function typeOf({ element, children }: SchemaTree, zone: string | undefined): ColumnType {
  const { type, logical_type: logical, converted_type: converted } = element;
  const isNested = children.length > 0 || element.repetition_type === "REPEATED";
  if (isNested || UNREAD_TYPES.includes(converted ?? logical?.type ?? ""))
    return { kind: "unread" };
  if (converted === "DATE") return { kind: "time" };
  if (type === "INT96") return { kind: "time", zone };
  if (isInstant(element)) return { kind: "time", zone: zone ?? "UTC" };
  if (logical?.type === "TIMESTAMP") return { kind: "time" };
  if (logical?.type === "TIME") {
    return { kind: "clock", unitsPerMillisecond: UNITS_PER_MILLISECOND[logical.unit] };
  }
  return { kind: type === "FLOAT" ? "float32" : "plain" };
}

/** Before there were logical types, every timestamp was an instant. */
function isInstant({ logical_type: logical, converted_type: converted }: SchemaElement): boolean {
  if (logical?.type === "TIMESTAMP") return logical.isAdjustedToUTC;
  return converted === "TIMESTAMP_MILLIS" || converted === "TIMESTAMP_MICROS";
}
