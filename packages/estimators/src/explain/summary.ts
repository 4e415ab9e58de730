import { type ComponentClass, type InputOf, param, type Warning } from "@foresail/core";
import { idOf, quoteNames } from "@foresail/core/internal";
import { INTERCEPT } from "@foresail/features/internal";
import type { Matrix } from "@foresail/regression";
import {
  type Assessment,
  assess,
  type FitFigures,
  type Inference,
  type TermFigures,
} from "@foresail/regression/internal";
import { type ColumnFlags, filterParam, flagsOf, passes } from "./column-flags.js";
import type { FittedRegression } from "./fitted-regression.js";
import { traceSources } from "./sources.js";

const LARGE_CONDITION_NUMBER = 1000;

const optionsParam = param
  .object({
    /** Keeps the terms that have any flag set to true here, less those with one set to false. */
    filter: filterParam.default({}),
    /** Whether to find standard errors, p-values and intervals, which can take seconds. */
    inference: param.boolean().default(true),
    /** How many bootstraps (by default 500) or half splits (100) a penalised fit gets. */
    resamples: param.integer({ min: 2, max: 100_000 }).orNull(),
    /** The seed of the resampling. */
    seed: param.integer({ min: 0, max: 2 ** 32 - 1 }).default(0),
  })
  .default({});

export type SummaryOptions = NonNullable<InputOf<typeof optionsParam>>;

/** One column of the design. */
export interface SummaryTerm extends TermFigures, ColumnFlags {
  readonly name: string;
}

/** A fitted regression in figures. It is plain data, which JSON keeps unchanged. */
export interface ModelSummary extends FitFigures {
  /** The training rows that took part in the fit. */
  readonly rowCount: number;
  /** The terms, before any filter. */
  readonly columnCount: number;
  /** How many of them have an estimate other than 0. Null for a model without coefficients. */
  readonly nonzeroCount: number | null;
  /** The regressor's id, such as `Ridge`. */
  readonly method: string;
  readonly alpha: number | null;
  readonly l1Ratio: number | null;
  /** Where the terms' p-values come from, or null if they have none. */
  readonly inference: Inference | null;
  /** The target less the unclipped fit. */
  readonly residuals: Assessment["residuals"];
  readonly terms: readonly SummaryTerm[];
  readonly warnings: readonly Warning[];
}

/** The rows that the regressor was fitted to. */
interface Training {
  readonly x: Matrix;
  readonly y: Float64Array;
  readonly weights?: Float64Array;
}

export function summarize(
  model: FittedRegression,
  { x, y, weights }: Training,
  options?: SummaryOptions,
): ModelSummary {
  const { filter, inference, ...resampling } = optionsParam.parse(options, "summary");
  const assessment = assess(
    model.regressor,
    { x, y, weights: weights ?? null },
    { onesColumn: model.names.indexOf(INTERCEPT), resampling: inference ? resampling : null },
  );
  const { method, fit, conditionNumber } = assessment;
  const terms = termsOf(model, assessment);
  return {
    rowCount: assessment.rowCount,
    columnCount: terms.length,
    nonzeroCount: fit.df === null ? null : terms.filter(({ estimate }) => estimate !== 0).length,
    method: idOf(model.regressor.constructor as ComponentClass),
    alpha: method.alpha,
    l1Ratio: method.l1Ratio,
    inference: inference ? method.inference : null,
    residuals: assessment.residuals,
    terms: terms.filter((term) => passes(term, filter)),
    ...fit,
    warnings: [...constantWarnings(model.names, x), ...conditionWarnings(conditionNumber)],
  };
}

function termsOf(model: FittedRegression, { columns, intercept }: Assessment): SummaryTerm[] {
  const sourcesOf = traceSources(model);
  const terms = model.names.map((name, j) => ({
    name,
    ...columns[j],
    ...flagsOf(name, sourcesOf(name)),
  }));
  if (!intercept) return terms;
  return [{ name: INTERCEPT, ...intercept, ...flagsOf(INTERCEPT, []) }, ...terms];
}

function constantWarnings(names: readonly string[], { rows, data }: Matrix): Warning[] {
  const constant = names.filter((name, j) => {
    const column = data.subarray(j * rows, (j + 1) * rows);
    return name !== INTERCEPT && column.every((value) => value === column[0]);
  });
  if (constant.length === 0) return [];
  const message = `No effect can be learned for a column that is constant in training: ${quoteNames(constant)}.`;
  return [{ code: "CONSTANT_COLUMNS", message }];
}

function conditionWarnings(conditionNumber: number | null): Warning[] {
  if (conditionNumber === null || conditionNumber <= LARGE_CONDITION_NUMBER) return [];
  const size = conditionNumber < Infinity ? conditionNumber.toExponential(2) : "infinite";
  const message =
    `The condition number is ${size}: some columns overlap, so their estimates mean little ` +
    "one by one. Read them as a group, or leave some out.";
  return [{ code: "ILL_CONDITIONED", message }];
}
