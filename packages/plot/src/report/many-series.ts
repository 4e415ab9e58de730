// The leading parts of a report on many series: the largest, and how far to trust them all.
import { plotForecast } from "../charts/forecast.js";
import { type Content, element } from "../markup.js";
import { formatCount, formatFor, meanOf, percent } from "../numbers.js";
import type { ForecastLike, HistoryLike } from "../results.js";
import { type Card, cards, folded, gallery, paragraph, section, table } from "./blocks.js";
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

export interface NamedSeries {
  readonly name: string;
  readonly forecast: ForecastLike;
  readonly history?: HistoryLike;
  readonly backtest?: Scored | null;
}

interface Measured extends NamedSeries {
  readonly level: number;
  readonly ratio: number;
}

const MOST_CHARTS = 6;
const MOST_DOUBTFUL = 10;
const MOST_OPEN_ROWS = 25;

export function describeMany(series: readonly NamedSeries[]): string {
  const lengths = new Set(series.map(({ forecast }) => forecast.values.length));
  const longest = Math.max(...lengths);
  const steps = `${formatCount(longest)} ${longest === 1 ? "step" : "steps"}`;
  return `${formatCount(series.length)} series, ${lengths.size > 1 ? "up to " : ""}${steps} ahead`;
}

export function leadOfMany(series: readonly NamedSeries[], method: Method): Content {
  const all = series
    .map((each) => ({
      ...each,
      level: meanOf(each.forecast.values),
      ratio: errorRatio(each.backtest),
    }))
    .sort((a, b) => Math.abs(b.level || 0) - Math.abs(a.level || 0));
  const tested = all.filter(({ ratio }) => !Number.isNaN(ratio)).sort((a, b) => b.ratio - a.ratio);
  const held = meanOf(all.map(({ backtest }) => backtest?.test.Coverage));
  const { coverage } = all[0].forecast;
  const largest = all.slice(0, MOST_CHARTS);
  const isLong = all.length > MOST_OPEN_ROWS;
  return [
    cards([...errorCards(tested), ...coverageCard(held, coverage)]),
    tested.length > 0 && smallPrint(method),
    all.length > largest.length && element("h3", {}, `The ${largest.length} largest series`),
    gallery(largest.map((each) => (size) => plotForecast(each, { ...size, title: each.name }))),
    section(
      "How far to trust it",
      paragraph(
        tested.length > 0 ? `${method.account} ${tally(tested)}` : "No series was backtested.",
      ),
      paragraph(judgeCoverage(held, coverage)),
      isLong && doubtful(tested),
    ),
    section(
      "Each series, largest first",
      isLong ? folded("Show the table", seriesTable(all)) : seriesTable(all),
    ),
  ];
}

function countWith(tone: Card["tone"], tested: readonly Measured[]): string {
  return formatCount(tested.filter(({ ratio }) => toneOf(ratio) === tone).length);
}

function errorCards(worstFirst: readonly Measured[]): Card[] {
  const count = worstFirst.length;
  if (count === 0) return [NOT_TESTED];
  const middle = [Math.floor((count - 1) / 2), Math.floor(count / 2)];
  const median = (worstFirst[middle[0]].ratio + worstFirst[middle[1]].ratio) / 2;
  const wins = `${countWith("good", worstFirst)} of ${formatCount(count)}`;
  return [
    { name: "Beat seasonal naive in", figure: wins, detail: "series in the backtest" },
    {
      name: "The median series had",
      figure: `${compareErrors(median)} error`,
      detail: "against seasonal naive",
      tone: toneOf(median),
    },
  ];
}

function tally(tested: readonly Measured[]): string {
  const [better, worse] = [countWith("good", tested), countWith("bad", tested)];
  const total = formatCount(tested.length);
  return `Of ${total} series, ${better} did better than seasonal naive and ${worse} did worse.`;
}

function doubtful(worstFirst: readonly Measured[]): Content {
  const losers = worstFirst.filter(({ ratio }) => toneOf(ratio) === "bad").slice(0, MOST_DOUBTFUL);
  return losers.length > 0 && [element("h3", {}, "The series to trust least"), seriesTable(losers)];
}

function seriesTable(series: readonly Measured[]): Content {
  const hasIntervals = series.some(({ forecast }) => forecast.coverage !== null);
  const header = ["Series", "Average forecast", "Average miss", "Error against seasonal naive"];
  return table(hasIntervals ? [...header, "Interval held"] : header, series, (each) => {
    const { name, level, ratio, backtest } = each;
    const amounts = [level, backtest?.test.MAE];
    return [
      name,
      ...amounts.map(formatFor(amounts)),
      element("span", { class: toneOf(ratio) }, compareErrors(ratio)),
      ...(hasIntervals ? [percent(backtest?.test.Coverage)] : []),
    ];
  });
}
