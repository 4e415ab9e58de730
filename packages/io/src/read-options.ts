import { ForesailError } from "@foresail/core";
import { isPlainObject, joinWords, quote } from "@foresail/core/internal";
import { type CsvOptions, checkOptions } from "./csv/csv-options.js";

export const FORMAT_NAMES = {
  csv: "CSV",
  xlsx: "xlsx",
  json: "JSON",
  jsonl: "JSON Lines",
  parquet: "Parquet",
  arrow: "Arrow",
} as const;

export type ReadFormat = keyof typeof FORMAT_NAMES;

/** How a file is written. Whatever is left out is found from the file. */
export interface ReadOptions extends CsvOptions {
  /** The format, for a file whose content suggests another. */
  readonly format?: ReadFormat;
  /** The sheet of a workbook: its name, or its number from 1. */
  readonly sheet?: string | number;
}

/** The options that only some formats have. */
const FORMATS_BY_OPTION: readonly [keyof ReadOptions, readonly ReadFormat[]][] = [
  ["delimiter", ["csv"]],
  ["encoding", ["csv", "json", "jsonl"]],
  ["sheet", ["xlsx"]],
];

export function checkReadOptions(options: ReadOptions): ReadOptions {
  if (!isPlainObject(options as unknown)) return checkOptions(options);
  const { format, sheet, ...others } = options;
  if (format !== undefined) checkFormat(format, Object.keys(FORMAT_NAMES));
  const isNumber = Number.isInteger(sheet) && Number(sheet) >= 1;
  if (sheet !== undefined && typeof sheet !== "string" && !isNumber) {
    const reason = `The sheet must be a name or a number from 1, but got ${quote(sheet)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "sheet" });
  }
  return { ...checkOptions(others), format, sheet };
}

export function checkFormat(format: string, choices: readonly string[]): void {
  if (choices.includes(format)) return;
  const reason = `The format must be ${joinWords(choices, "or")}, but got ${quote(format)}.`;
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "format" });
}

export function rejectForeignOptions(options: ReadOptions, format: ReadFormat): void {
  for (const [option, formats] of FORMATS_BY_OPTION) {
    if (options[option] === undefined || formats.includes(format)) continue;
    const reason = `The file is ${FORMAT_NAMES[format]}, which has no ${option} to choose. Leave that out.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option });
  }
}
