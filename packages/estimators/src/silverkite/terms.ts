import { type ParamValues, param, warn } from "@foresail/core";
import { quote, suggest } from "@foresail/core/internal";
import { columnsOfTerm } from "@foresail/features/internal";

const terms = param.list(param.string()).orNull();

export const termParams = {
  /** More terms, in patsy's syntax, over time features, regressors and generated columns. */
  extraPredCols: terms.default([]),
  /** Terms to remove, by their exact text. Interactions that use them stay. */
  dropPredCols: terms,
  /** The whole list of terms, in place of the generated ones. */
  explicitPredCols: terms,
  /** Whether to delete the Intercept column. A regressor that fits its own intercept keeps that. */
  removeIntercept: param.boolean().default(false).nullAsDefault(),
};

/** The generated terms with the user's additions and removals, or else the user's own list. */
export function chooseTerms(
  params: ParamValues<typeof termParams>,
  generated: readonly string[],
): string[] {
  if (params.explicitPredCols !== null) return [...new Set(params.explicitPredCols)];
  const chosen = new Set([...(params.extraPredCols ?? []), ...generated]);
  for (const term of new Set(params.dropPredCols)) {
    if (chosen.delete(term)) continue;
    const message = `dropPredCols has ${quote(term)}, which is not a term of this model.`;
    warn("UNKNOWN_TERM", `${message} ${suggest(term, [...chosen])}`);
  }
  return [...chosen];
}

/** A term with the columns that it reads. */
export interface Term {
  readonly text: string;
  readonly columns: readonly string[];
}

export function readTerm(text: string): Term {
  return { text, columns: columnsOfTerm(text) };
}

/** The column of a trend changepoint, or a wave of a seasonality changepoint. */
const CHANGEPOINT_COLUMN = /^changepoint\d+_|^(sin|cos)\d+_.+_\d{4}(_\d\d){3,5}$/;

/** Changepoints differ from fit to fit, so a term that names one cannot count on it. */
export function hasItsChangepoints({ text, columns }: Term, present: readonly string[]): boolean {
  const absent = columns.find((name) => CHANGEPOINT_COLUMN.test(name) && !present.includes(name));
  if (absent !== undefined) {
    warn("DROPPED_TERM", `Dropped the term ${quote(text)}: this fit has no ${quote(absent)}.`);
  }
  return absent === undefined;
}
