import type { Forecast, Frame } from "@foresail/core";
import type { ForecastBacktest, ForecastResult } from "@foresail/forecast";
import { numberFormat, percent, plural, printable, table } from "./text.js";

const MOST_CANDIDATES = 10;
const MOST_ROWS = 31;
const ROWS_AT_EACH_END = 10;
const BACKTEST_METRICS = ["MAPE", "MAE", "RMSE"];

type Search = NonNullable<ForecastResult["cv"]>;

/** The paragraphs that say what was forecast and how far to trust it. */
export function summarizeRun({ template, history, cv, backtest }: ForecastResult): string[] {
  const rows = `${plural(history.length, "row")} at frequency ${history.frequency}`;
  return [
    printable(`${history.target}: ${rows}, ${span(history)}`),
    ...(cv ? [summarizeSearch(cv)] : []),
    ...(backtest ? [summarizeBacktest(template, backtest)] : []),
  ];
}

export function summarizeForecast(forecast: Forecast): string {
  const { values, upper = [], lower = [], coverage } = forecast;
  const format = numberFormat([...values, ...lower, ...upper]);
  const header = ["ts", "forecast", ...(coverage === null ? [] : ["lower", "upper"])];
  const rowsOf = (part: Forecast): string[][] =>
    part.toRows().map(({ ts, ...numbers }) => [ts, ...Object.values(numbers).map(format)]);

  const interval = coverage === null ? "" : `, with a ${percent(coverage)} interval`;
  const title = `Forecast of ${plural(forecast.length, "step")}${interval}`;
  if (forecast.length <= MOST_ROWS) return `${title}\n${table([header, ...rowsOf(forecast)])}`;
  const shown = table([
    header,
    ...rowsOf(forecast.slice(0, ROWS_AT_EACH_END)),
    header.map(() => "…"),
    ...rowsOf(forecast.slice(-ROWS_AT_EACH_END)),
  ]);
  return `${title}\n${shown}\nAdd "> forecast.csv" or --json to get every row.`;
}

function summarizeSearch({ metric, folds, candidates, best }: Search): string {
  const format = numberFormat(candidates.map(({ meanTest }) => meanTest[metric]));
  const title = `Cross-validation on ${plural(folds.length, "fold")}`;
  if (candidates.length === 1) {
    const scores = best.splitTest[metric].map(format).join(", ");
    return `${title}\n  mean ${metric} ${format(best.meanTest[metric])} (oldest first: ${scores})`;
  }

  const settingsOf = (params: Search["best"]["params"]): string[] =>
    Object.entries(params).map(([address, value]) => `${address}=${JSON.stringify(value)}`);
  const all = candidates.map(({ params }) => settingsOf(params));
  const differs = (setting: string): boolean => all.some((other) => !other.includes(setting));
  const rows = candidates
    .toSorted((a, b) => (a.rankTest[metric] ?? 0) - (b.rankTest[metric] ?? 0))
    .slice(0, MOST_CANDIDATES)
    .map(({ rankTest, meanTest, params, error }) => [
      String(rankTest[metric]),
      error ? "failed" : format(meanTest[metric]),
      settingsOf(params).filter(differs).join(" ") || "(defaults)",
    ]);
  const ranking = table([["rank", metric, "candidate"], ...rows], [2]);
  return `${title}, ${plural(candidates.length, "candidate")}\n${ranking}`;
}

function summarizeBacktest(template: string, backtest: ForecastBacktest): string {
  const { test, baseline, forecast } = backtest;
  const formats = BACKTEST_METRICS.map((id) => numberFormat([test[id], baseline[id]]));
  const rowOf = (name: string, scores: typeof test): string[] => [
    name,
    ...BACKTEST_METRICS.map((id, column) => formats[column](scores[id])),
  ];
  const lines = [
    `Backtest on the last ${plural(forecast.length, "row")}, ${span(forecast.index)}`,
    table([
      ["", "MAPE %", "MAE", "RMSE"],
      rowOf(template, test),
      rowOf("Seasonal naive", baseline),
    ]),
  ];
  if (forecast.coverage !== null && test.Coverage !== null) {
    const held = percent(test.Coverage);
    lines.push(`  The ${percent(forecast.coverage)} interval held ${held} of the values.`);
  }
  return lines.join("\n");
}

function span(rows: Frame): string {
  return `${rows.timestamp(0)} to ${rows.timestamp(rows.length - 1)}`;
}
