import {
  CompressionType,
  type DataType,
  getCompressionCodec,
  Precision,
  setCompressionCodec,
  type Table,
  Type,
  tableFromIPC,
} from "@uwdata/flechette";
import { decompress as unpackZstd } from "fzstd";
import type { CsvOptions } from "../csv/csv-options.js";
import type { ReadResult } from "../read-result.js";
import { type ColumnType, readSchemaColumns } from "../stored/schema-columns.js";
import { checkUnpackedSize } from "../stored/size-limits.js";
import { checkMetadata } from "./check-metadata.js";
import { unpackLz4 } from "./lz4.js";

const UNPACKERS = [
  { id: CompressionType.LZ4_FRAME, unpack: unpackLz4 },
  {
    id: CompressionType.ZSTD,
    unpack: (bytes: Uint8Array, size: number) => unpackZstd(bytes, new Uint8Array(size)),
  },
];

/** By Arrow's number for seconds, milliseconds, microseconds and nanoseconds. */
const UNITS_PER_MILLISECOND = [1e-3, 1, 1e3, 1e6];

export function readArrow(bytes: Uint8Array, options: CsvOptions): ReadResult {
  const table = decodeArrow(bytes);
  const columns = table.schema.fields.map((field, index) => {
    const type = typeOf(field.type);
    const column = table.getChildAt(index);
    if (column.length !== table.numRows) throw new Error("its columns differ in length");
    return { name: field.name ?? "", type, values: type.kind === "unread" ? [] : [...column] };
  });
  return readSchemaColumns(columns, options);
}

/** Decodes an Arrow file or stream, within the limits. */
export function decodeArrow(bytes: Uint8Array): Table {
  checkMetadata(bytes);
  let unpackedBytes = 0;
  // Flechette keeps one set of codecs for the whole program, which may have its own.
  const previous = UNPACKERS.map(({ id }) => getCompressionCodec(id));
  for (const { id, unpack } of UNPACKERS) {
    const decode = (packed: Uint8Array, size = 0): Uint8Array => {
      unpackedBytes += size;
      checkUnpackedSize("The file", unpackedBytes);
      return unpack(packed, size);
    };
    setCompressionCodec(id, { decode } as Codec);
  }
  try {
    // Columns are views of the bytes, and those of 64-bit numbers must be aligned.
    return tableFromIPC(bytes.byteOffset % 8 === 0 ? bytes : bytes.slice(), { useBigInt: true });
  } finally {
    for (const [index, { id }] of UNPACKERS.entries()) {
      setCompressionCodec(id, previous[index] as Codec);
    }
  }
}

type Codec = Parameters<typeof setCompressionCodec>[1];

function typeOf(type: DataType): ColumnType {
  switch (type.typeId) {
    case Type.Dictionary:
      return typeOf(type.dictionary);
    case Type.Date:
      return { kind: "time" };
    case Type.Timestamp:
      return { kind: "time", zone: type.timezone || undefined };
    case Type.Time:
      return { kind: "clock", unitsPerMillisecond: UNITS_PER_MILLISECOND[type.unit] };
    case Type.Float:
      return { kind: type.precision === Precision.SINGLE ? "float32" : "plain" };
    case Type.Decimal:
    case Type.Null:
    case Type.Bool:
    case Type.Int:
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return { kind: "plain" };
    default:
      return { kind: "unread" };
  }
}
