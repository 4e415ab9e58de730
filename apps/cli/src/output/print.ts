import { ForesailError, type Warning } from "@foresail/core";
import { writeCsv, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { printable } from "./text.js";

/** What a flag such as `--summary` adds to a result. */
export interface Addition {
  /** Fields for `--json`. */
  readonly details: object;
  /** The same for a person. */
  readonly paragraphs: readonly string[];
}

export const NO_ADDITION: Addition = { details: {}, paragraphs: [] };

/** A command's result, in each form that it may be asked for. */
interface Printout {
  readonly warnings: readonly Warning[];
  /** For `--json`. */
  readonly data: object;
  /** For a pipe, and for `--output`. */
  readonly rows: readonly object[];
  /** That of the rows' timestamps. */
  readonly timeZone?: string | null;
  /** For a terminal. */
  paragraphs(): readonly string[];
  /** Those of them that a flag asked for. CSV has no place for them, so they go beside the warnings. */
  readonly asked?: readonly string[];
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
}

const OUTPUT_FORMATS = ["csv", "json", "parquet"] as const;

export function outputFormat(path: string, flag = "--output"): (typeof OUTPUT_FORMATS)[number] {
  const format = OUTPUT_FORMATS.find((each) => path.toLowerCase().endsWith(`.${each}`));
  if (format) return format;
  const reason = `${flag} goes by the file's ending. End ${path} in .csv, .json or .parquet.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** Prints everything as JSON if asked, else a summary for a person or CSV for a pipe. */
export async function print(printout: Printout, { json, output }: OutputFlags): Promise<void> {
  const { warnings, data, rows, timeZone, asked = [] } = printout;
  printWarnings(warnings);
  if (output !== undefined) {
    await writeAtomically(output, await writeTable(rows, outputFormat(output), { timeZone }));
  }
  if (json) {
    process.stdout.write(`${JSON.stringify(data)}\n`);
  } else if (process.stdout.isTTY) {
    const gap = warnings.length > 0 ? "\n" : "";
    process.stdout.write(`${gap}${printout.paragraphs().join("\n\n")}\n`);
  } else {
    if (asked.length > 0) process.stderr.write(`${asked.join("\n\n")}\n`);
    if (output === undefined) process.stdout.write(writeCsv(rows));
  }
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { message } of warnings) process.stderr.write(`warning: ${printable(message)}\n`);
}
