import type { Profile } from "../data/profiles.js";
import type { Answer } from "../dispatch.js";
import { columnsOf } from "../model-reader.js";
import { describeTerm } from "./formula.js";

/** Why a forecast is what it is. Everything is in the units of the target. */
export interface RootCause {
  /** The forecast before any boundary. The terms add up to it, and so do the predictors with `calendar`. */
  readonly unclipped: number;
  /** The intercept, and then each term in the order in which it was chosen. */
  readonly terms: readonly {
    readonly term: string;
    readonly contribution: number;
    /** What the model would have forecast, had it been fitted with the terms up to this one. */
    readonly forecastSoFar: number | null;
  }[];
  /** Each term's contribution, split evenly among the columns in it. */
  readonly predictors: Readonly<Record<string, number>>;
  /** The intercept, and the terms that read no column. */
  readonly calendar: number;
}

export function rootCauseOf(
  { model, reader, value }: Answer,
  row: number,
  { center, spread }: Profile,
): RootCause {
  const { intercept, terms, stages } = model.equation;
  const values = terms.map((_, index) => reader.termAt(index, row));
  const contributions = terms.map(({ coefficient }, index) => spread * coefficient * values[index]);
  const base = center + spread * intercept;

  const predictors = new Map<string, number>();
  let calendar = base;
  terms.forEach((term, index) => {
    const columns = columnsOf(term);
    if (columns.length === 0) calendar += contributions[index];
    for (const column of columns) {
      predictors.set(column, (predictors.get(column) ?? 0) + contributions[index] / columns.length);
    }
  });
  const forecastOf = ([first, ...coefficients]: Float64Array): number =>
    center +
    spread *
      coefficients.reduce((sum, coefficient, index) => sum + coefficient * values[index], first);
  return {
    unclipped: center + spread * value,
    terms: [
      { term: "intercept", contribution: base, forecastSoFar: terms.length > 0 ? null : base },
      ...terms.map((term, index) => ({
        term: describeTerm(term),
        contribution: contributions[index],
        forecastSoFar: forecastOf(stages[index]),
      })),
    ],
    predictors: Object.fromEntries(predictors),
    calendar,
  };
}
