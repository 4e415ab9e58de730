import type { Frame } from "@foresail/core";
import { Automatic } from "@foresail/estimators";
import type { ForecastBacktest, ForecastResult } from "@foresail/forecast";
import type { ExplainFlags } from "./explain.js";
import { plainParams, settingsOf } from "./params.js";
import { scoreTable } from "./score-table.js";
import { listSentences, numberFormat, percent, plural, printable, shorten, table } from "./text.js";

const MOST_CANDIDATES = 10;
const WIDEST_SETTINGS = 100;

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
      shorten(
        settingsOf(plainParams(params)).filter(differs).join(" ") || "(defaults)",
        WIDEST_SETTINGS,
      ),
    ]);
  const ranking = table([["rank", metric, "candidate"], ...rows], [2]);
  return `${title}, ${plural(candidates.length, "candidate")}\n${ranking}`;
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

function span(rows: Frame): string {
  return `${rows.timestamp(0)} to ${rows.timestamp(rows.length - 1)}`;
}
