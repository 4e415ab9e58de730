// What the page and its workers tell each other.
import type { StudyProgress } from "@foresail/auto";
import type { ForecastRow, FrameOptions, Warning } from "@foresail/core";
import type { TemplateName } from "@foresail/forecast";
import type { ReadOptions } from "@foresail/io";

/** A file, and how to make a series of it. */
export interface Source {
  readonly file: File;
  /** Where a script would find the file. */
  readonly path: string;
  readonly readOptions: ReadOptions;
  readonly frameOptions: FrameOptions;
}

/** The best pipeline of a search. */
export interface Winner {
  readonly name: string;
  readonly horizon: number;
  /** As `save` writes it. */
  readonly document: string;
}

/** Values by `step__param` address. */
export type Overrides = Readonly<Record<string, unknown>>;

export interface ForecastJob {
  readonly kind: "forecast";
  readonly source: Source;
  readonly model: TemplateName | Winner;
  /** Text that is no number is passed on as it is, for the library to refuse. */
  readonly horizon: number | string | undefined;
  readonly coverage: number | undefined;
  readonly overrides: Overrides;
}

export interface SearchJob {
  readonly kind: "search";
  readonly source: Source;
  readonly horizon: number;
}

export type Job = ForecastJob | SearchJob;

/** Values, with their times in epoch milliseconds on the series' own clock and as text. */
export interface Line {
  readonly time: Float64Array;
  readonly labels: readonly string[];
  readonly values: Float64Array;
}

export interface ParamView {
  readonly address: string;
  readonly value: string;
  readonly expects: string;
}

type Scores = Readonly<Record<string, number | null>>;

export interface BacktestView {
  readonly rows: number;
  readonly model: Scores;
  readonly baseline: Scores;
}

export interface ForecastView {
  /** What the past is of: the value column or, for a saved model, its fit. */
  readonly subject: string;
  /** The columns that were used, unless the file is a saved model. */
  readonly columns: { readonly time: string; readonly target: string } | null;
  readonly past: Line;
  readonly future: Line;
  readonly rows: readonly ForecastRow[];
  readonly coverage: number | null;
  readonly reasons: readonly string[];
  readonly backtest: BacktestView | null;
  readonly params: readonly ParamView[];
  readonly warnings: readonly Warning[];
  readonly downloads: Readonly<Record<"forecast" | "model" | "script", Blob>>;
}

export interface Standing {
  readonly name: string;
  readonly score: number | null;
}

export interface SearchProgress extends Pick<StudyProgress, "completed" | "total"> {
  readonly leader: string | undefined;
}

export interface SearchView {
  readonly winner: Winner;
  /** What the scores are, such as `MAE_mean`. */
  readonly objective: string;
  readonly leaderboard: readonly Standing[];
  readonly warnings: readonly Warning[];
}

export interface Failure {
  readonly message: string;
  /** The library's option that would settle it. */
  readonly option?: string;
}

export interface ColumnNames {
  readonly all: readonly string[];
  readonly numeric: readonly string[];
}

/** What a worker may say, by name. It ends each job with `done`. */
export interface Reports {
  readonly columns: ColumnNames;
  readonly savedModel: null;
  readonly forecast: ForecastView;
  readonly progress: SearchProgress;
  readonly searched: SearchView;
  readonly failure: Failure;
  readonly done: null;
}

export type Report = <Name extends keyof Reports>(name: Name, content: Reports[Name]) => void;
