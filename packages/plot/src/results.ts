// What the charts read of Foresail's results. The types are structural, so that this package need
// not depend on those that make the results.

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
