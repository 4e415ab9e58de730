import { ForesailError } from "@foresail/core";
import { collectWarnings, messageOf, quote } from "@foresail/core/internal";
import { checkOptions } from "./check-options.js";
import { readCsv } from "./csv/read-csv.js";
import { type BinaryFormat, findBinaryFormat, findTextFormat } from "./find-format.js";
import { readJson, readJsonLines } from "./json/read-json.js";
import {
  FORMAT_NAMES,
  READ_OPTIONS,
  type ReadOptions,
  rejectForeignOptions,
} from "./read-options.js";
import type { ReadResult } from "./read-result.js";
import { decodeTable, rejectEncodingOfText } from "./text/decode-table.js";

type BinaryReader = (bytes: Uint8Array, options: ReadOptions) => ReadResult | Promise<ReadResult>;

const TEXT_READERS = { csv: readCsv, json: readJson, jsonl: readJsonLines };

/** Loaded on demand, so that no one waits for the library of a format that they do not use. */
const BINARY_READERS: Record<BinaryFormat, () => Promise<BinaryReader>> = {
  xlsx: async () => (await import("./xlsx/read-xlsx.js")).readXlsx,
  parquet: async () => (await import("./parquet/read-parquet.js")).readParquet,
  arrow: async () => (await import("./arrow/read-arrow.js")).readArrow,
};

/**
 * Reads the table in a CSV, xlsx, JSON, JSON Lines, Parquet or Arrow file. The format is found
 * from the content, and the columns come as from `readCsv`.
 */
export async function readTable(
  input: string | Uint8Array,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const checked = checkOptions(READ_OPTIONS, options);
  rejectEncodingOfText(input, checked.encoding);
  if (typeof input === "string") return readText(input, checked);
  if (!ArrayBuffer.isView(input)) {
    const reason = `Expected the text of a file, or its bytes as a Uint8Array, but got ${quote(input)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const format = findBinaryFormat(bytes);
  if (format !== undefined) return readBinary(bytes, format, checked);

  const decoded = collectWarnings(() => decodeTable(bytes, checked.encoding));
  const { columns, warnings } = readText(decoded.value, checked);
  return { columns, warnings: [...decoded.warnings, ...warnings] };
}

function readText(text: string, options: ReadOptions): ReadResult {
  const { format = findTextFormat(text), sheet, encoding, ...csvOptions } = options;
  if (format !== "csv" && format !== "json" && format !== "jsonl") {
    throw otherFormat("text", FORMAT_NAMES[format]);
  }
  rejectForeignOptions(options, format);
  return TEXT_READERS[format](text, csvOptions);
}

async function readBinary(
  bytes: Uint8Array,
  format: BinaryFormat,
  options: ReadOptions,
): Promise<ReadResult> {
  if (options.format !== undefined && options.format !== format) {
    throw otherFormat(FORMAT_NAMES[format], FORMAT_NAMES[options.format]);
  }
  rejectForeignOptions(options, format);
  const read = await BINARY_READERS[format]();
  try {
    return await read(bytes, options);
  } catch (cause) {
    if (cause instanceof ForesailError) throw cause;
    // Decoders, ours and those of libraries, throw plain errors at bytes that make no sense.
    const finding = `The ${FORMAT_NAMES[format]} file is damaged or cut short (${messageOf(cause)}).`;
    throw new ForesailError("INVALID_DATA", `${finding} Save or copy it again.`, { cause });
  }
}

function otherFormat(found: string, stated: string): ForesailError {
  const reason = `The file is ${found}, not ${stated}. Leave the format out.`;
  return new ForesailError("INVALID_DATA", reason, { option: "format" });
}
