import { ForesailError } from "@foresail/core";
import { DAY, formatOffset, parseIso, toWallTime } from "@foresail/core/internal";
import {
  bool,
  type DataType,
  dateDay,
  field,
  float64,
  TimeUnit,
  timestamp,
  utf8,
} from "@uwdata/flechette";
import { type ParquetWriteOptions, parquetWriteBuffer } from "hyparquet-writer";
import { isNested } from "../stored/read-columns.js";
import type { StoredColumn } from "../stored/records.js";
import { arrowSchemaEntry } from "./arrow-schema.js";

/** The writer has its own version of hyparquet, and so of this type. */
type SchemaElement = NonNullable<ParquetWriteOptions["schema"]>[number];

/** A column's values, with null for missing ones, and its type in both schemas. */
interface Encoded {
  readonly data: unknown[];
  readonly parquet: Omit<SchemaElement, "name">;
  readonly arrow: DataType;
}

const FULL_DATE = /^\d{4}-\d\d-\d\d/;

export function writeParquet(columns: readonly StoredColumn[], zone?: string): Uint8Array {
  if (columns.length === 0) {
    throw new ForesailError("NOT_ENOUGH_DATA", "A Parquet file needs a column. Give some rows.");
  }
  // Throws if there is no such zone.
  toWallTime(0, zone ?? null);
  const encoded = columns.map(({ name, values }) => ({ name, ...encode(values, zone) }));
  const elements = encoded.map(
    ({ name, parquet }): SchemaElement => ({ name, repetition_type: "OPTIONAL", ...parquet }),
  );
  const buffer = parquetWriteBuffer({
    columnData: encoded.map(({ name, data }) => ({ name, data })),
    schema: [{ name: "root", num_children: elements.length }, ...elements],
    kvMetadata: [arrowSchemaEntry(encoded.map(({ name, arrow }) => field(name, arrow)))],
  });
  return new Uint8Array(buffer);
}

function encode(values: readonly unknown[], zone: string | undefined): Encoded {
  const data = Array.from(values, plainValue);
  const areAll = (type: string): boolean =>
    data.every((value) => value === null || typeof value === type);
  if (areAll("number")) return { data, parquet: { type: "DOUBLE" }, arrow: float64() };
  if (areAll("boolean")) return { data, parquet: { type: "BOOLEAN" }, arrow: bool() };
  const texts = data.map((value) => (value === null ? null : String(value)));
  const parquet = { type: "BYTE_ARRAY", converted_type: "UTF8" } as const;
  return encodeTimes(texts, zone) ?? { data: texts, parquet, arrow: utf8() };
}

function plainValue(value: unknown): unknown {
  if (value === undefined || Number.isNaN(value)) return null;
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Date) return value.toJSON();
  return isNested(value) ? JSON.stringify(value) : value;
}

/** Returns null unless all texts are ISO times, and either all or none have offsets. */
function encodeTimes(texts: readonly (string | null)[], zone: string | undefined): Encoded | null {
  if (!texts.every((text) => text === null || FULL_DATE.test(text))) return null;
  const times = texts.map((text) => (text === null ? null : parseIso(text)));
  if (times.some((time, row) => !time && texts[row] !== null)) return null;
  if (texts.every((text) => text === null || text.length === "2024-01-31".length)) {
    const data = times.map((time) => time && time.wallTime / DAY);
    return { data, parquet: { type: "INT32", converted_type: "DATE" }, arrow: dateDay() };
  }

  const offsets = new Set(times.flatMap((time) => (time ? [time.offset] : [])));
  const isAdjustedToUTC = !offsets.has(null);
  if (!isAdjustedToUTC && offsets.size > 1) return null;
  const [offset] = offsets;
  const zoneOfOffsets = offset && offsets.size === 1 ? formatOffset(offset) : "UTC";
  return {
    data: times.map((time) => time && BigInt(time.wallTime - (time.offset ?? 0))),
    parquet: {
      type: "INT64",
      logical_type: { type: "TIMESTAMP", unit: "MILLIS", isAdjustedToUTC },
    },
    arrow: timestamp(TimeUnit.MILLISECOND, isAdjustedToUTC ? (zone ?? zoneOfOffsets) : null),
  };
}
