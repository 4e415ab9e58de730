// What the charts read of Foresail's results. The types are structural, so that this package need
// not depend on those that make the results.
import { ForesailError } from "@foresail/core";

/** The times of some rows, as a Frame has them. */
export interface TimeIndex {
  wallTime(): Float64Array;
  timestamp(row: number): string;
}

/** The past of a series: a Frame. */
export interface HistoryLike extends TimeIndex {
  readonly target: string | null;
  targetValues(): Float64Array;
}

/** What `predict` returns. */
export interface ForecastLike {
  readonly index: TimeIndex;
  readonly values: Float64Array;
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
  readonly coverage: number | null;
  readonly components?: {
    readonly names: readonly string[];
    numbers(name: string): Float64Array;
  };
}

/** A forecast of rows whose values are known, such as the result of `backtest`. */
export interface BacktestLike {
  readonly actual: Float64Array;
  readonly forecast: ForecastLike;
}

export type Scores = Readonly<Record<string, number | null>>;

/** The result of a GridSearch or a RandomizedSearch. */
export interface SearchLike {
  readonly metric: string;
  readonly folds: readonly {
    readonly trainStart: number;
    readonly trainEnd: number;
    readonly testStart: number;
    readonly testEnd: number;
  }[];
  readonly candidates: readonly {
    readonly params: object;
    readonly meanTest: Scores;
    readonly rankTest: Scores;
  }[];
}

/** The result of Auto or Tune. */
export interface StudyLike {
  readonly objective: string;
  readonly trials: readonly { readonly score: number | null }[];
  readonly leaderboard: readonly {
    readonly name: string;
    readonly number: number;
    readonly params: object;
    readonly score: number | null;
  }[];
}

/** Refuses what a chart cannot be drawn from, with what to pass in its place. */
export function need(isMet: unknown, caller: string, what: string): asserts isMet {
  if (!isMet) throw new ForesailError("INVALID_PARAMETER", `${caller} needs ${what}.`);
}

export function checkForecast(caller: string, forecast: ForecastLike | undefined): void {
  const what = "the forecast of one series, as predict returns it, with at least one row";
  need(forecast?.index && forecast.values?.length > 0, caller, what);
}

export function checkHistory(caller: string, history: HistoryLike | undefined): void {
  need(history?.targetValues, caller, "its history as a Frame. Make one with Frame.from(rows)");
}

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
