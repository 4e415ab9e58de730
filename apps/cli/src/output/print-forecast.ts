import {
  type Forecast,
  type ForecastRow,
  ForesailError,
  type Frame,
  PanelForecast,
  type PanelForecastRow,
  type Warning,
} from "@foresail/core";
import { writeCsv, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { summarizeFailures } from "./panel-summary.js";
import { type FlatRow, summarizeForecast } from "./summary.js";
import { terminalChart } from "./terminal-chart.js";
import { plural, printable, table } from "./text.js";

export interface Report {
  readonly forecast: Forecast | PanelForecast;
  /** The past of one series, for the terminal's chart. */
  readonly history?: Frame;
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

export function outputFormat(path: string, flag = "--output"): (typeof OUTPUT_FORMATS)[number] {
  const format = OUTPUT_FORMATS.find((each) => path.toLowerCase().endsWith(`.${each}`));
  if (format) return format;
  const reason = `${flag} goes by the file's ending. End ${path} in .csv, .json or .parquet.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** Prints everything as JSON if asked, else a summary for a person or CSV for a pipe. */
export async function printReport(report: Report, { json, output }: OutputFlags): Promise<void> {
  const { forecast, history, nullForecast = null, warnings, details, summary = [] } = report;
  printWarnings(warnings);
  const isPanel = forecast instanceof PanelForecast;
  const rows = isPanel ? forecast.toRows() : forecastRows(forecast, nullForecast);
  const { index, coverage } = isPanel ? forecast.series[0].forecast : forecast;
  const failures = isPanel ? forecast.failures : undefined;
  if (output !== undefined) {
    const { timeZone } = index;
    const bytes = await writeTable(rows.map(flatten), outputFormat(output), { timeZone });
    await writeAtomically(output, bytes);
  }
  if (json) {
    process.stdout.write(`${JSON.stringify({ forecast: rows, warnings, failures, ...details })}\n`);
  } else if (process.stdout.isTTY) {
    const subject = isPanel ? `${forecast.series.length} series` : plural(rows.length, "step");
    const shown = summarizeForecast(rows.map(flatten), { subject, coverage });
    const chart =
      history && !isPanel ? terminalChart({ ...forecast, history: history.targetValues() }) : [];
    const paragraphs = [...summary, ...summarizeFailures(failures ?? []), ...chart, shown];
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

type OutputRow = ForecastRow & Partial<PanelForecastRow> & { readonly nullForecast?: number };

function flatten({ series, keys, quantiles = {}, components, ...row }: OutputRow): FlatRow {
  const byColumn = Object.entries(quantiles).map(([level, value]) => [`q${level}`, value] as const);
  const numbers = { ...row, ...Object.fromEntries(byColumn), ...components };
  return series === undefined ? numbers : withSeries({ series, keys }, numbers);
}

/** Puts the series first, with its group columns unless they would take another column's name. */
export function withSeries(
  { series, keys = {} }: Pick<PanelForecastRow, "series" | "keys">,
  row: FlatRow,
): FlatRow {
  const free = Object.entries(keys).filter(
    ([name]) => name !== "series" && !Object.hasOwn(row, name),
  );
  return { series, ...Object.fromEntries(free), ...row };
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { message } of warnings) process.stderr.write(`warning: ${printable(message)}\n`);
}
