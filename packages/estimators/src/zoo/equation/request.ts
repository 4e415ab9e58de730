import type { KnownValues, Offsets } from "../known-values.js";

export const FEATURES = [
  "DayOfWeek",
  "ExponentialMovingAverage",
  "Fourier",
  "Identity",
  "Intercept",
  "Month",
  "OneHotEncoding",
  "Periodic",
  "PiecewiseLinear",
  "Polynomial",
  "PublicHolidays",
  "RestOfWeek",
  "SimpleMovingAverage",
  "TimeOffsets",
  "Trend",
] as const;

export type Feature = (typeof FEATURES)[number];

/** What one series gives a model to learn from. */
export interface SeriesRows {
  readonly known: KnownValues;
  /** The target on every row of the series. */
  readonly target: Float64Array;
  /** The in-sample rows that have a target, at the model's time of day, in rising order. */
  readonly rows: Int32Array;
}

export interface EquationSettings {
  readonly features: ReadonlySet<Feature>;
  /** The most terms, the intercept aside. Null is automatic. */
  readonly maxTerms: number | null;
  readonly normalization: boolean;
  readonly memoryLimitCheck: boolean;
  /** The target's name. It is among the offsets if its past may be used. */
  readonly target: string;
  /** A 0/1 column, which only PublicHolidays uses, whatever the limit on offsets. */
  readonly holidayColumn: string | null;
  /** The furthest offset that may be read of a column whose closest is given. */
  furthestOffset(closest: number): number;
}

/** All that it takes to build the model of one situation. Several series are stacked. */
export interface EquationRequest {
  readonly series: readonly SeriesRows[];
  /** Only of the columns that may be used. Those of numbers include any of 0 and 1. */
  readonly offsets: Offsets;
  /** Whether all the rows are at one time of day. */
  readonly hasTimeOfDay: boolean;
  readonly settings: EquationSettings;
}
