// Turns a zoo's table of forecasts into series with a history, a forecast and a backtest.
import { DAY, parseTime } from "@foresail/core/internal";
import { isKnown, meanOf } from "../numbers.js";
import type { BacktestLike, ForecastLike, HistoryLike, TimeIndex } from "../results.js";
import type { NamedSeries } from "./many-series.js";
import type { Scored } from "./trust.js";

export interface ZooRow {
  readonly series?: string;
  readonly ts: string;
  readonly origin: string;
  readonly type: "production" | "inSample" | "outOfSample";
  readonly forecast: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
  readonly target: number | null;
}

export interface ZooFacts {
  readonly targetName: string;
  readonly samplingPeriod: string;
  readonly confidenceLevel: number;
}

interface ZooSeries extends NamedSeries {
  readonly backtest: (BacktestLike & Scored) | null;
}

interface TimedRow extends ZooRow {
  readonly time: number;
}

const LEAST_ROWS_DRAWN = 90;
const HORIZONS_DRAWN = 7;

/** The series that have a production forecast, each scored on its rows of the type `sample`. */
export function seriesOfZoo(
  predictions: readonly ZooRow[],
  sample: ZooRow["type"],
  zoo: ZooFacts,
): ZooSeries[] {
  const groups = new Map<string, TimedRow[]>();
  for (const row of predictions) {
    const { series = zoo.targetName, ts } = row;
    const group = groups.get(series) ?? [];
    // With no zone, a time is read as its clock shows it.
    group.push({ ...row, time: parseTime(ts, null) });
    groups.set(series, group);
  }
  return [...groups].flatMap(([name, rows]) => {
    const ahead = rows.filter(({ type }) => type === "production");
    if (ahead.length === 0) return [];
    const past = latestOfEachTime(rows.filter(({ type }) => type !== "production"));
    const tested = rows.filter((row) => row.type === sample && isKnown(row.target));
    const drawn = Math.max(LEAST_ROWS_DRAWN, HORIZONS_DRAWN * ahead.length);
    const shown = latestOfEachTime(tested).slice(-drawn);
    const backtest = tested.length > 0 && {
      ...scoresOf(tested, past, zoo),
      actual: columnOf(shown, "target"),
      forecast: forecastOf(shown, zoo),
    };
    const history = past.length > 0 ? historyOf(past, zoo) : undefined;
    return { name, forecast: forecastOf(ahead, zoo), history, backtest: backtest || null };
  });
}

/** A time has a row for each origin that reaches it, and the origins come oldest first. */
function latestOfEachTime(rows: readonly TimedRow[]): TimedRow[] {
  return [...new Map(rows.map((row) => [row.time, row])).values()].sort((a, b) => a.time - b.time);
}

function columnOf(
  rows: readonly TimedRow[],
  field: "time" | "forecast" | "lower" | "upper" | "target",
): Float64Array {
  return Float64Array.from(rows, (row) => row[field] ?? NaN);
}

function indexOf(rows: readonly TimedRow[]): TimeIndex {
  const time = columnOf(rows, "time");
  return { wallTime: () => time, timestamp: (row) => rows[row].ts };
}

function historyOf(rows: readonly TimedRow[], { targetName }: ZooFacts): HistoryLike {
  const values = columnOf(rows, "target");
  return { ...indexOf(rows), target: targetName, targetValues: () => values };
}

function forecastOf(rows: readonly TimedRow[], { confidenceLevel }: ZooFacts): ForecastLike {
  const [values, lower, upper] = (["forecast", "lower", "upper"] as const).map((field) =>
    columnOf(rows, field),
  );
  return { index: indexOf(rows), values, lower, upper, coverage: confidenceLevel / 100 };
}

/** Both errors are over the same rows: those that seasonal naive can forecast too, if any. */
function scoresOf(tested: readonly TimedRow[], past: readonly TimedRow[], zoo: ZooFacts): Scored {
  const targets = new Map(past.map(({ time, target }) => [time, target]));
  const misses = tested.flatMap((row) => {
    const { target, forecast, lower, upper } = row;
    if (target === null || forecast === null || lower === null || upper === null) return [];
    const naive = targets.get(samePhaseBeforeOrigin(row, zoo.samplingPeriod)) ?? NaN;
    const isHeld = lower <= target && target <= upper;
    return { own: Math.abs(target - forecast), naive: Math.abs(target - naive), isHeld };
  });
  const paired = misses.filter(({ naive }) => isKnown(naive));
  const compared = paired.length > 0 ? paired : misses;
  const held = meanOf(misses.map(({ isHeld }) => Number(isHeld)));
  return {
    test: { MAE: meanOf(compared.map(({ own }) => own)), Coverage: held },
    baseline: { MAE: meanOf(paired.map(({ naive }) => naive)) },
  };
}

/** As for SeasonalNaive, a cycle is a day in rows under a day, a week in days, and else a year. */
function samePhaseBeforeOrigin({ time, origin }: TimedRow, period: string): number {
  const ahead = time - parseTime(origin, null);
  const [, days] = /^P(\d+)D$/.exec(period) ?? [];
  if (days === undefined && !period.startsWith("PT")) {
    const date = new Date(time);
    return date.setUTCFullYear(date.getUTCFullYear() - Math.ceil(ahead / (366 * DAY)));
  }
  const cycle = DAY * (days === undefined ? 1 : daysInCycle(Number(days)));
  return time - cycle * Math.ceil(ahead / cycle);
}

function daysInCycle(step: number): number {
  return step === 1 ? 7 : step * Math.max(1, Math.round(365 / step));
}
