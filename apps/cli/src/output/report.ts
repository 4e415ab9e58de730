import { type Forecast, type ForecastRow, ForesailError, type Warning } from "@foresail/core";
import { writeCsv, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { type FlatRow, summarizeForecast } from "./summary.js";
import { printable, table } from "./text.js";

export interface Report {
  readonly forecast: Forecast;
  /** What a null model forecasts for every row. */
  readonly nullForecast?: number | null;
  readonly warnings: readonly Warning[];
  /** More fields for `--json`. */
  readonly details?: object;
  /** Paragraphs to show a person before the forecast. */
  readonly summary?: readonly string[];
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
}

const OUTPUT_FORMATS = ["csv", "json", "parquet"] as const;

export function outputFormat(path: string): (typeof OUTPUT_FORMATS)[number] {
  const format = OUTPUT_FORMATS.find((each) => path.toLowerCase().endsWith(`.${each}`));
  if (format) return format;
  const reason = `--output goes by the file's ending. End ${path} in .csv, .json or .parquet.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** Prints everything as JSON if asked, else a summary for a person or CSV for a pipe. */
export async function printReport(report: Report, { json, output }: OutputFlags): Promise<void> {
  const { forecast, nullForecast = null, warnings, details, summary = [] } = report;
  printWarnings(warnings);
  const rows = forecastRows(forecast, nullForecast);
  if (output !== undefined) {
    const { timeZone } = forecast.index;
    const bytes = await writeTable(rows.map(flatten), outputFormat(output), { timeZone });
    await writeAtomically(output, bytes);
  }
  if (json) {
    process.stdout.write(`${JSON.stringify({ forecast: rows, warnings, ...details })}\n`);
  } else if (process.stdout.isTTY) {
    const paragraphs = [...summary, summarizeForecast(rows.map(flatten), forecast.coverage)];
    process.stdout.write(`${warnings.length > 0 ? "\n" : ""}${paragraphs.join("\n\n")}\n`);
  } else if (output === undefined) {
    process.stdout.write(writeCsv(rows.map(flatten)));
  }
}

/** Prints a plain table of texts in the same three ways. */
export function printRows(
  rows: readonly object[],
  { json, warnings = [] }: OutputFlags & { readonly warnings?: readonly Warning[] },
): void {
  printWarnings(warnings);
  if (json) {
    process.stdout.write(`${JSON.stringify(rows)}\n`);
  } else if (process.stdout.isTTY && rows.length > 0) {
    const header = Object.keys(rows[0]);
    process.stdout.write(`${table([header, ...rows.map(Object.values)], [...header.keys()])}\n`);
  } else {
    process.stdout.write(writeCsv(rows));
  }
}

export function forecastRows(forecast: Forecast, nullForecast: number | null): OutputRow[] {
  const rows = forecast.toRows();
  return nullForecast === null ? rows : rows.map((row) => ({ ...row, nullForecast }));
}

type OutputRow = ForecastRow & { readonly nullForecast?: number };

function flatten({ components, ...row }: OutputRow): FlatRow {
  return { ...row, ...components } as FlatRow;
}

function printWarnings(warnings: readonly Warning[]): void {
  for (const { message } of warnings) process.stderr.write(`warning: ${printable(message)}\n`);
}
