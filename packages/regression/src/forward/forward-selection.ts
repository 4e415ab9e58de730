import { floatRange, intRange, param } from "@foresail/core";

import { fitInterceptParam, type LinearFit, LinearRegressor } from "../linear-regressor.js";
import { withoutIdleRows } from "../problem.js";
import { checkLength, type TrainingData } from "../read-input.js";
import type { LinearModel } from "../regressor.js";
import { type ForwardPath, prefixModel } from "./path.js";
import { searchForward } from "./search.js";

const MOST_TERMS = 50;
const ROWS_PER_TERM = 5;

const forwardSelectionParams = {
  /** The most columns to choose. Null is one for every 5 rows, and 50 at most. */
  maxTerms: param.integer({ min: 0 }).orNull().tune(intRange(1, 100)),
  /** What each column adds to the score n·ln(RSS). Null is ln n + ln p; ln n is BIC, and 2 AIC. */
  termCost: param.number({ min: 0 }).orNull().tune(floatRange(2, 20)),
  /** How many columns to try past the best score before giving up. */
  patience: param.integer({ min: 1 }).default(3),
  /** A ridge penalty on each coefficient, as a share of its column's sum of squares. */
  shrinkage: param
    .number({ min: 0 })
    .default(0)
    .tune(floatRange(1e-5, 1, { log: true })),
  /** For each column, what its gain is marked down by at each choice, in mean squared errors. */
  handicaps: param.list(param.number({ min: 0 })).orNull(),
  /** Whether to fit an intercept, which is not counted or shrunk. */
  fitIntercept: fitInterceptParam,
};

interface ForwardFit extends LinearFit {
  readonly path: ForwardPath;
}

/** Least squares on a few columns, each chosen because it lowered the squared error most. */
export class ForwardSelection extends LinearRegressor<typeof forwardSelectionParams, ForwardFit> {
  static readonly id = "ForwardSelection";
  static readonly params = forwardSelectionParams;

  override get takesWeights(): boolean {
    return true;
  }

  /** The chosen columns, in the order in which they were chosen. */
  get chosenColumns(): number[] {
    return this.learned.path.steps.map(({ column }) => column);
  }

  /** By how much each chosen column lowered the mean squared error, with any penalty. */
  get gains(): number[] {
    const { steps, weight } = this.learned.path;
    return steps.map(({ effect }) => effect ** 2 / weight);
  }

  /** The fits to the first chosen column, the first two, and so on, with coefficients in that order. */
  get stages(): LinearModel[] {
    const { path } = this.learned;
    return path.steps.map((_, k) => prefixModel(path, k + 1));
  }

  protected learn(data: TrainingData): ForwardFit {
    const { maxTerms, termCost, patience, shrinkage, handicaps, fitIntercept } = this.params;
    if (handicaps) checkLength("handicaps", handicaps, data.x, "column");
    const problem = withoutIdleRows({ ...data, fitIntercept });
    const { rows, columns } = problem.x;
    const path = searchForward(problem, {
      maxTerms: maxTerms ?? Math.min(MOST_TERMS, Math.floor(rows / ROWS_PER_TERM)),
      termCost: termCost ?? Math.log(rows * columns),
      patience,
      shrinkage,
      handicaps,
    });
    const chosen = prefixModel(path, path.steps.length);
    const coefficients = new Float64Array(columns);
    for (const [k, { column }] of path.steps.entries())
      coefficients[column] = chosen.coefficients[k];
    return { model: { coefficients, intercept: chosen.intercept }, leverage: null, path };
  }
}
