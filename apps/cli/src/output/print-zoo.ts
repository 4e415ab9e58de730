import type { Warning } from "@foresail/core";
import type { RootCause, ZooPrediction, ZooResult, ZooSummary } from "@foresail/estimators";
import { forecastTable } from "./forecast-table.js";
import { type OutputFlags, print } from "./print.js";
import { terminalChart } from "./terminal-chart.js";
import { plural } from "./text.js";
import { listFormulas, summarizeRootCause, summarizeZoo } from "./zoo-summary.js";

interface ZooOutcome {
  readonly result: ZooResult;
  readonly zoo: ZooSummary;
  readonly rootCause: (ZooPrediction & RootCause) | undefined;
  readonly timeZone: string | null;
  readonly warnings: readonly Warning[];
}

export function printZoo(
  { result, zoo, rootCause, timeZone, warnings }: ZooOutcome,
  flags: OutputFlags & { readonly summary?: boolean },
): Promise<void> {
  const { predictions, accuracies } = result;
  const asked = [
    ...(flags.summary ? listFormulas(zoo) : []),
    ...(rootCause ? summarizeRootCause(rootCause) : []),
  ];
  const paragraphs = (): string[] => [
    ...summarizeZoo(zoo, accuracies),
    ...(zoo.groupKeys.length === 0 ? productionChart(predictions) : []),
    productionTable(predictions, zoo),
    ...asked,
  ];
  const data = { predictions, accuracies, zoo, rootCause, warnings };
  return print({ warnings, data, rows: predictions, timeZone, paragraphs, asked }, flags);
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
  return forecastTable(rows, { subject, coverage: zoo.confidenceLevel / 100 });
}
