import type { Frame } from "@foresail/core";
import { Automatic } from "@foresail/estimators";
import type { ForecastBacktest, ForecastResult } from "@foresail/forecast";
import type { ExplainFlags } from "./explain.js";
import { plainParams } from "./plain-params.js";
import { listSentences, numberFormat, percent, plural, printable, table } from "./text.js";

const MOST_CANDIDATES = 10;
const WIDEST_SETTINGS = 100;
const MOST_ROWS = 31;
const ROWS_AT_EACH_END = 10;
const BACKTEST_METRICS = ["MAPE", "MAE", "RMSE", "MASE"];

type Scores = ForecastBacktest["test"];
type Search = NonNullable<ForecastResult["cv"]>;

/** The paragraphs that say what was forecast and how far to trust it. */
export function summarizeRun(result: ForecastResult, flags: ExplainFlags): string[] {
  const { template, singleTemplate, history, cv, backtest } = result;
  const choice = template === singleTemplate ? "" : `\n${template} chose ${singleTemplate}`;
  const rows = `${plural(history.length, "row")} at frequency ${history.frequency}`;
  return [
    printable(`${history.target}: ${rows}, ${span(history)}${choice}`),
    // The summary that the flag asks for says the same, and more.
    ...(flags.summary ? [] : explainChoices(result)),
    ...(cv ? [summarizeSearch(cv)] : []),
    ...(backtest ? [summarizeBacktest(template, backtest)] : []),
  ];
}

function explainChoices({ pipeline }: ForecastResult): string[] {
  const estimator = pipeline.step("estimator");
  if (!(estimator instanceof Automatic)) return [];
  return [listSentences("What AUTO chose", estimator.summary().reasons)];
}

/** Texts, such as a timestamp, and then numbers. */
export type FlatRow = Readonly<Record<string, string | number | null | undefined>>;

export function summarizeForecast(
  rows: readonly FlatRow[],
  { subject, coverage }: { readonly subject: string; readonly coverage: number | null },
): string {
  // Among many series, some may have components that the first has not.
  const header = [...new Set(rows.flatMap(Object.keys))];
  const textColumns = [...header.keys()].filter(
    (column) => typeof rows[0][header[column]] === "string",
  );
  const isCut = rows.length > MOST_ROWS;
  const shown = isCut
    ? [...rows.slice(0, ROWS_AT_EACH_END), ...rows.slice(-ROWS_AT_EACH_END)]
    : rows;
  const format = numberFormat(
    shown.flatMap(Object.values).filter((cell) => typeof cell === "number"),
  );
  const cellOf = (cell: FlatRow[string]): string =>
    typeof cell === "string" ? cell : format(cell ?? null);
  const cells = shown.map((row) => header.map((name) => cellOf(row[name])));
  if (isCut)
    cells.splice(
      ROWS_AT_EACH_END,
      0,
      header.map(() => "…"),
    );

  const interval = coverage === null ? "" : `, with ${percent(coverage)} intervals`;
  const rest = isCut ? "\nEvery row is in the result of --output forecast.csv, or of --json." : "";
  return `Forecast of ${subject}${interval}\n${table([header, ...cells], textColumns)}${rest}`;
}

function summarizeSearch({ metric, folds, candidates, best }: Search): string {
  const format = numberFormat(candidates.map(({ meanTest }) => meanTest[metric]));
  const title = `Cross-validation on ${plural(folds.length, "fold")}`;
  if (candidates.length === 1) {
    const scores = best.splitTest[metric].map(format).join(", ");
    return `${title}\n  mean ${metric} ${format(best.meanTest[metric])} (oldest first: ${scores})`;
  }

  const all = candidates.map(({ params }) => settingsOf(plainParams(params)));
  const differs = (setting: string): boolean => all.some((other) => !other.includes(setting));
  const rows = candidates
    .toSorted((a, b) => (a.rankTest[metric] ?? 0) - (b.rankTest[metric] ?? 0))
    .slice(0, MOST_CANDIDATES)
    .map(({ rankTest, meanTest, params, error }) => [
      String(rankTest[metric]),
      error ? "failed" : format(meanTest[metric]),
      shorten(settingsOf(plainParams(params)).filter(differs).join(" ") || "(defaults)"),
    ]);
  const ranking = table([["rank", metric, "candidate"], ...rows], [2]);
  return `${title}, ${plural(candidates.length, "candidate")}\n${ranking}`;
}

/** The main scores of some models, or series, one to a row. */
export function scoreTable(scoresByName: readonly (readonly [string, Scores])[]): string {
  const formats = BACKTEST_METRICS.map((id) =>
    numberFormat(scoresByName.map(([, scores]) => scores[id])),
  );
  const rows = scoresByName.map(([name, scores]) => [
    name,
    ...BACKTEST_METRICS.map((id, column) => formats[column](scores[id])),
  ]);
  return table([["", ...BACKTEST_METRICS.map((id) => (id === "MAPE" ? "MAPE %" : id))], ...rows]);
}

function summarizeBacktest(template: string, backtest: ForecastBacktest): string {
  const { test, baseline, forecast } = backtest;
  const lines = [
    `Backtest on the last ${plural(forecast.length, "row")}, ${span(forecast.index)}`,
    scoreTable([
      [template, test],
      ["Seasonal naive", baseline],
    ]),
  ];
  if (forecast.coverage !== null && test.Coverage !== null) {
    const held = percent(test.Coverage);
    lines.push(`  The ${percent(forecast.coverage)} interval held ${held} of the values.`);
  }
  return lines.join("\n");
}

/** `name=value` for each value in an object of parameters, however deep it lies. */
export function settingsOf(params: object): string[] {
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
