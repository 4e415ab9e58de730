import type { Forecast, Warning } from "@foresail/core";
import { writeCsv } from "@foresail/io";
import { summarizeForecast } from "./summary.js";
import { printable } from "./text.js";

export interface Report {
  readonly forecast: Forecast;
  readonly warnings: readonly Warning[];
  /** More fields for `--json`. */
  readonly details?: object;
  /** Paragraphs to show a person before the forecast. */
  readonly summary?: readonly string[];
}

/** Prints everything as JSON if asked, else a summary for a person or CSV for a pipe. */
export function printReport(report: Report, { json }: { readonly json?: boolean }): void {
  const { forecast, warnings, details, summary = [] } = report;
  for (const { message } of warnings) process.stderr.write(`warning: ${printable(message)}\n`);

  if (json) {
    process.stdout.write(`${JSON.stringify({ forecast, warnings, ...details })}\n`);
  } else if (process.stdout.isTTY) {
    const paragraphs = [...summary, summarizeForecast(forecast)];
    process.stdout.write(`${warnings.length > 0 ? "\n" : ""}${paragraphs.join("\n\n")}\n`);
  } else {
    process.stdout.write(writeCsv(forecast.toRows()));
  }
}
