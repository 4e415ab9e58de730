import type { SeriesFailure } from "@foresail/core";
import type { PanelResult } from "@foresail/forecast";
import { scoreTable } from "./score-table.js";
import { percent, printable } from "./text.js";

const MOST_SERIES = 10;
const MOST_FAILURES = 5;

/** The paragraphs that say how far to trust the forecasts of many series. */
export function summarizePanel(result: PanelResult): string[] {
  const counts = new Map<string, number>();
  for (const { template } of result.series) counts.set(template, (counts.get(template) ?? 0) + 1);
  const models = [...counts].map(([template, count]) => `${count} by ${template}`);
  return [`${result.series.length} series: ${models.join(", ")}`, ...summarizeBacktests(result)];
}

function summarizeBacktests({ series, backtest, forecast }: PanelResult): string[] {
  if (backtest === null) return [];
  const scored = series.flatMap(({ name, backtest: own }) =>
    own ? [[name, own.test] as const] : [],
  );
  const overall = [
    `Backtest, as the mean over ${scored.length} series`,
    scoreTable([
      ["Forecast", backtest.test],
      ["Seasonal naive", backtest.baseline],
    ]),
  ];
  const { coverage } = forecast.series[0].forecast;
  const held = backtest.test.Coverage;
  if (coverage !== null && held !== null) {
    overall.push(`  The ${percent(coverage)} intervals held ${percent(held)} of the values.`);
  }
  if (scored.length <= MOST_SERIES) return [overall.join("\n"), `By series\n${scoreTable(scored)}`];

  const worst = scored.toSorted(([, a], [, b]) => (b.MASE ?? 0) - (a.MASE ?? 0));
  const title = `The ${MOST_SERIES} worst series by MASE. --scores scores.csv writes them all.`;
  return [overall.join("\n"), `${title}\n${scoreTable(worst.slice(0, MOST_SERIES))}`];
}

export function summarizeFailures(failures: readonly SeriesFailure[]): string[] {
  // The warning has told of a lone failure in full.
  if (failures.length < 2) return [];
  const lines = failures
    .slice(0, MOST_FAILURES)
    .map(({ series, message }) => `  ${series}: ${message}`);
  const rest = failures.length - lines.length;
  if (rest > 0) lines.push(`  The other ${rest} are in the result of --json.`);
  return [printable(`${failures.length} series failed\n${lines.join("\n")}`)];
}
