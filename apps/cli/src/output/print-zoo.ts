import type { Warning } from "@foresail/core";
import type { RootCause, ZooPrediction, ZooResult, ZooSummary } from "@foresail/estimators";
import { writeCsv, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { type OutputFlags, outputFormat, printWarnings } from "./report.js";
import { summarizeForecast } from "./summary.js";
import { terminalChart } from "./terminal-chart.js";
import { plural } from "./text.js";
import { listFormulas, summarizeRootCause, summarizeZoo } from "./zoo-summary.js";

interface ZooReport {
  readonly result: ZooResult;
  readonly zoo: ZooSummary;
  readonly rootCause: (ZooPrediction & RootCause) | undefined;
  readonly warnings: readonly Warning[];
}

/** Prints everything as JSON if asked, else a summary for a person or CSV for a pipe. */
export async function printZooReport(
  { result, zoo, rootCause, warnings }: ZooReport,
  { json, output, summary }: OutputFlags & { readonly summary?: boolean },
): Promise<void> {
  const { predictions, accuracies } = result;
  printWarnings(warnings);
  if (output !== undefined)
    await writeAtomically(output, await writeTable(predictions, outputFormat(output)));
  if (json) {
    process.stdout.write(
      `${JSON.stringify({ predictions, accuracies, zoo, rootCause, warnings })}\n`,
    );
    return;
  }
  const asked = [
    ...(summary ? listFormulas(zoo) : []),
    ...(rootCause ? summarizeRootCause(rootCause) : []),
  ];
  if (process.stdout.isTTY) {
    const paragraphs = [
      ...summarizeZoo(zoo, accuracies),
      ...(zoo.groupKeys.length === 0 ? productionChart(predictions) : []),
      productionTable(predictions, zoo),
      ...asked,
    ];
    process.stdout.write(`${warnings.length > 0 ? "\n" : ""}${paragraphs.join("\n\n")}\n`);
    return;
  }
  // CSV has no place for these, so in a pipe they go beside the warnings.
  if (asked.length > 0) process.stderr.write(`${asked.join("\n\n")}\n`);
  if (output === undefined) process.stdout.write(writeCsv(predictions));
}

/** The history is that of the backtest's rows, each once. */
function productionChart(predictions: readonly ZooPrediction[]): string[] {
  const ahead = predictions.filter(({ type }) => type === "production");
  const past = predictions.filter(({ type }) => type !== "production");
  const targets = new Map(past.map(({ ts, target }) => [ts, target ?? NaN]));
  const [values, lower, upper] = (["forecast", "lower", "upper"] as const).map((field) =>
    Float64Array.from(ahead, (row) => row[field] ?? NaN),
  );
  return terminalChart({ history: Float64Array.from(targets.values()), values, lower, upper });
}

function productionTable(predictions: readonly ZooPrediction[], zoo: ZooSummary): string {
  const rows = predictions
    .filter(({ type }) => type === "production")
    .map(({ series, ts, forecast, lower, upper }) => ({
      ...(series === undefined ? {} : { series }),
      ts,
      forecast,
      lower,
      upper,
    }));
  const subject = plural(new Set(rows.map(({ ts }) => ts)).size, "step");
  return summarizeForecast(rows, { subject, coverage: zoo.confidenceLevel / 100 });
}
