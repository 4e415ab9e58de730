import { ForesailError, param } from "@foresail/core";
import { CSV_OPTIONS, type CsvOptions } from "./csv/csv-options.js";

export type ReadFormat = "csv" | "xlsx" | "json" | "jsonl" | "parquet" | "arrow";

export const FORMAT_NAMES: Readonly<Record<ReadFormat, string>> = {
  csv: "CSV",
  xlsx: "xlsx",
  json: "JSON",
  jsonl: "JSON Lines",
  parquet: "Parquet",
  arrow: "Arrow",
};

/** How a file is written. Whatever is left out is found from the file. */
export interface ReadOptions extends CsvOptions {
  /** The format, for a file whose content suggests another. */
  readonly format?: ReadFormat;
  /** The sheet of a workbook: its name, or its number from 1. */
  readonly sheet?: string | number;
}

export const READ_OPTIONS = {
  ...CSV_OPTIONS,
  format: param.oneOf(...(Object.keys(FORMAT_NAMES) as ReadFormat[])).orNull(),
  sheet: param
    .string()
    .or(param.integer({ min: 1 }))
    .orNull(),
};

/** The options that only some formats have. */
const FORMATS_BY_OPTION: readonly [keyof ReadOptions, readonly ReadFormat[]][] = [
  ["delimiter", ["csv"]],
  ["encoding", ["csv", "json", "jsonl"]],
  ["sheet", ["xlsx"]],
];

export function rejectForeignOptions(options: ReadOptions, format: ReadFormat): void {
  for (const [option, formats] of FORMATS_BY_OPTION) {
    if (options[option] === undefined || formats.includes(format)) continue;
    const reason = `The file is ${FORMAT_NAMES[format]}, which has no ${option} to choose. Leave that out.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option });
  }
}
