// The leading parts of a report on one series: the forecast, and how far to trust it.
import { plotBacktest } from "../charts/backtest.js";
import { type ForecastWithHistory, plotForecast } from "../charts/forecast.js";
import { intervalName } from "../charts/series-layers.js";
import type { Content } from "../markup.js";
import { formatCount, formatFor, isKnown, meanOf } from "../numbers.js";
import type { BacktestLike, ForecastLike } from "../results.js";
import { type Card, cards, chart, folded, note, paragraph, section, table } from "./blocks.js";
import { dateOf, spanOf } from "./dates.js";
import {
  compareErrors,
  coverageCard,
  errorRatio,
  judgeCoverage,
  type Method,
  NOT_TESTED,
  type Scored,
  smallPrint,
  toneOf,
} from "./trust.js";

export interface OneSeries extends ForecastWithHistory {
  readonly backtest?: (BacktestLike & Scored) | null;
}

const MOST_OPEN_ROWS = 31;
const FEW_TEST_ROWS = 30;
const METRIC_NAMES = {
  MAE: "Average miss (MAE)",
  MAPE: "Average miss in percent (MAPE)",
  RMSE: "With large misses weighing more (RMSE)",
};

export function describeSteps({ index, values }: ForecastLike): string {
  const steps = values.length === 1 ? "1 step" : `${formatCount(values.length)} steps`;
  return `${steps} ahead\n${spanOf(index, values.length)}`;
}

export function leadOfOne(series: OneSeries, method: Method): Content {
  const { forecast, backtest } = series;
  const held = coverageCard(backtest?.test.Coverage, forecast.coverage);
  return [
    cards([levelCard(series), errorCard(backtest), ...held]),
    backtest ? smallPrint(method) : null,
    chart((size) => plotForecast(series, { ...size, title: "" })),
    section("How far to trust it", judge(series, method)),
  ];
}

export function heldBack({ actual, forecast }: BacktestLike, hasRegressors: boolean): string {
  const test = `As a test, the model forecast ${spanOf(forecast.index, actual.length)}`;
  if (!hasRegressors) return `${test} from the earlier rows alone.`;
  return `${test} from the earlier rows and the regressors' true values, which flatters it if those cannot be known ahead.`;
}

function levelCard({ forecast: { values }, history }: OneSeries): Card {
  const before = history?.targetValues().filter(isKnown).slice(-values.length) ?? [];
  const [ahead, lately] = [meanOf(values), meanOf(before)];
  const format = formatFor([ahead, lately]);
  const steps = before.length === 1 ? "step" : `${formatCount(before.length)} steps`;
  const detail = isKnown(lately) ? `against ${format(lately)} in the last ${steps}` : "per step";
  return { name: "Forecast, on average", figure: format(ahead), detail };
}

function errorCard(backtest: OneSeries["backtest"]): Card {
  const ratio = errorRatio(backtest);
  if (Number.isNaN(ratio)) return NOT_TESTED;
  const misses = [backtest?.test.MAE, backtest?.baseline?.MAE];
  const [own, baseline] = misses.map(formatFor(misses));
  const detail = `average miss ${own} against ${baseline}`;
  return { ...NOT_TESTED, figure: `${compareErrors(ratio)} error`, detail, tone: toneOf(ratio) };
}

function judge({ forecast, history, backtest }: OneSeries, method: Method): Content {
  const coverage = paragraph(judgeCoverage(backtest?.test.Coverage, forecast.coverage));
  if (!backtest || !isKnown(backtest.test.MAE)) {
    return [
      paragraph("There was no backtest, so nothing here shows how accurate it is."),
      coverage,
    ];
  }
  const isShort = backtest.actual.filter(isKnown).length < FEW_TEST_ROWS;
  return [
    paragraph(`${method.account} ${verdictOn(backtest)}`),
    coverage,
    chart((size) => plotBacktest({ backtest, history }, size)),
    scoreTable(backtest),
    isShort && note("A test of so few rows is only a rough guide."),
  ];
}

function verdictOn(backtest: Scored): string {
  const { MAE } = backtest.test;
  const finding = `It missed by ${formatFor([MAE, backtest.baseline?.MAE])(MAE)} on average`;
  const ratio = errorRatio(backtest);
  if (Number.isNaN(ratio)) return `${finding}.`;
  const tone = toneOf(ratio);
  if (tone === "good") return `${finding}, which beats seasonal naive.`;
  if (tone === undefined) return `${finding}, as did seasonal naive.`;
  return `${finding}. Seasonal naive did better, so treat the forecast with care.`;
}

function scoreTable({ test, baseline = {} }: Scored): Content {
  const metrics = Object.entries(METRIC_NAMES).filter(([id]) => isKnown(test[id]));
  return table(["Error", "This model", "Seasonal naive"], metrics, ([id, name]) => {
    const scores = [test[id], baseline[id]];
    return [name, ...scores.map(formatFor(scores))];
  });
}

export function figuresSection({ index, values, lower, upper, coverage }: ForecastLike): Content {
  const bounds = lower && upper ? [lower, upper] : [];
  const format = formatFor(values, ...bounds);
  const header = ["Time", "Forecast", ...(bounds.length > 0 ? ["Low", "High"] : [])];
  const figures = [
    table(header, [...values.keys()], (row) => [
      dateOf(index, row),
      ...[values, ...bounds].map((column) => format(column[row])),
    ]),
    bounds.length > 0 && note(`Low and high are the ends of the ${intervalName(coverage)}.`),
  ];
  const isLong = values.length > MOST_OPEN_ROWS;
  return section("The forecast in figures", isLong ? folded("Show the table", figures) : figures);
}
