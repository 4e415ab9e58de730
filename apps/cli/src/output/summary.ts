import type { Frame } from "@foresail/core";
import type { ForecastBacktest, ForecastResult } from "@foresail/forecast";
import { numberFormat, percent, plural, printable, table } from "./text.js";

const MOST_CANDIDATES = 10;
const WIDEST_SETTINGS = 100;
const MOST_ROWS = 31;
const ROWS_AT_EACH_END = 10;
const BACKTEST_METRICS = ["MAPE", "MAE", "RMSE"];

type Search = NonNullable<ForecastResult["cv"]>;

/** The paragraphs that say what was forecast and how far to trust it. */
export function summarizeRun(result: ForecastResult): string[] {
  const { template, singleTemplate, history, cv, backtest } = result;
  const choice = template === singleTemplate ? "" : `\n${template} chose ${singleTemplate}`;
  const rows = `${plural(history.length, "row")} at frequency ${history.frequency}`;
  return [
    printable(`${history.target}: ${rows}, ${span(history)}${choice}`),
    ...(cv ? [summarizeSearch(cv)] : []),
    ...(backtest ? [summarizeBacktest(template, backtest)] : []),
  ];
}

/** A timestamp, and then numbers. */
export type FlatRow = { readonly ts: string } & Readonly<Record<string, string | number | null>>;

export function summarizeForecast(rows: readonly FlatRow[], coverage: number | null): string {
  const numbersOf = ({ ts: _ts, ...numbers }: FlatRow): (number | null)[] =>
    Object.values(numbers) as (number | null)[];
  const format = numberFormat(rows.flatMap(numbersOf));
  const header = Object.keys(rows[0]);
  const cells = (part: readonly FlatRow[]): string[][] =>
    part.map((row) => [row.ts, ...numbersOf(row).map(format)]);

  const interval = coverage === null ? "" : `, with a ${percent(coverage)} interval`;
  const title = `Forecast of ${plural(rows.length, "step")}${interval}`;
  if (rows.length <= MOST_ROWS) return `${title}\n${table([header, ...cells(rows)])}`;
  const shown = table([
    header,
    ...cells(rows.slice(0, ROWS_AT_EACH_END)),
    header.map(() => "…"),
    ...cells(rows.slice(-ROWS_AT_EACH_END)),
  ]);
  return `${title}\n${shown}\nEvery row is in the result of --output forecast.csv, or of --json.`;
}

function summarizeSearch({ metric, folds, candidates, best }: Search): string {
  const format = numberFormat(candidates.map(({ meanTest }) => meanTest[metric]));
  const title = `Cross-validation on ${plural(folds.length, "fold")}`;
  if (candidates.length === 1) {
    const scores = best.splitTest[metric].map(format).join(", ");
    return `${title}\n  mean ${metric} ${format(best.meanTest[metric])} (oldest first: ${scores})`;
  }

  const all = candidates.map(({ params }) => settingsOf(params));
  const differs = (setting: string): boolean => all.some((other) => !other.includes(setting));
  const rows = candidates
    .toSorted((a, b) => (a.rankTest[metric] ?? 0) - (b.rankTest[metric] ?? 0))
    .slice(0, MOST_CANDIDATES)
    .map(({ rankTest, meanTest, params, error }) => [
      String(rankTest[metric]),
      error ? "failed" : format(meanTest[metric]),
      shorten(settingsOf(params).filter(differs).join(" ") || "(defaults)"),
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

/** `name=value` for each value in an object of parameters, however deep it lies. */
function settingsOf(params: object): string[] {
  return Object.entries(params).flatMap(([address, value]) => {
    const isNested = typeof value === "object" && value !== null && !Array.isArray(value);
    const name = address.replace(/^estimator__/, "");
    return isNested ? settingsOf(value) : `${name}=${JSON.stringify(value)}`;
  });
}

function shorten(text: string): string {
  return text.length > WIDEST_SETTINGS ? `${text.slice(0, WIDEST_SETTINGS - 1)}…` : text;
}

function span(rows: Frame): string {
  return `${rows.timestamp(0)} to ${rows.timestamp(rows.length - 1)}`;
}
