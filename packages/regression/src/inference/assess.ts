import { dot } from "@foresail/linalg/internal";
import { Glm } from "../glm/glm.js";
import { withoutIdleRows } from "../problem.js";
import type { TrainingData } from "../read-input.js";
import type { AnyRegressor, LinearModel } from "../regressor.js";
import { sortedQuantile } from "../sorted-quantile.js";
import { GradientBoosting } from "../trees/gradient-boosting.js";
import { RandomForest } from "../trees/random-forest.js";
import { type FitFigures, fitFigures, type Squares } from "./fit-figures.js";
import { LinearTerms } from "./linear-terms.js";
import { type Method, methodOf } from "./method.js";
import type { Resampling } from "./resampling.js";
import type { TermFigures } from "./term-figures.js";
import { type Whiten, whitenDesign, whitenerOf } from "./whitening.js";

interface AssessOptions {
  /** The column that is all ones, or −1. Its coefficient and the intercept count as one term. */
  readonly onesColumn: number;
  /** Null skips the uncertainty of the estimates. */
  readonly resampling: Resampling | null;
}

/** The statistics of a fitted regressor on its training rows. */
export interface Assessment {
  readonly rowCount: number;
  readonly method: Method;
  readonly residuals: Readonly<Record<"min" | "q1" | "median" | "q3" | "max", number>>;
  readonly fit: FitFigures;
  readonly columns: readonly TermFigures[];
  /** An intercept of the regressor's own, unless it was added to the column of ones. */
  readonly intercept: TermFigures | null;
  readonly conditionNumber: number | null;
}

export function assess(
  regressor: AnyRegressor,
  data: TrainingData,
  { onesColumn, resampling }: AssessOptions,
): Assessment {
  const model = regressor instanceof Glm ? regressor.linearPredictor : regressor.linearModel;
  // A row of weight 0 took no part in the fit, so it gives no degree of freedom.
  const problem = withoutIdleRows({ ...data, fitIntercept: hasIntercept(regressor, model) });
  const { rows, columns } = problem.x;
  const method = methodOf(regressor, rows);
  const whiten = whitenerOf(regressor, problem.weights);
  const errors = regressor.predict(problem.x).map((value, row) => problem.y[row] - value);
  const squares = squaresOf(problem.y, errors, whiten);
  const general = { rowCount: rows, method, residuals: quartilesOf(errors) };
  if (!model) {
    const fit = fitFigures(squares, rows, null);
    const figures = importancesOf(regressor, columns);
    return { ...general, fit, columns: figures, intercept: null, conditionNumber: null };
  }

  const estimates = Float64Array.of(...model.coefficients, model.intercept);
  const merges = problem.fitIntercept && onesColumn >= 0;
  if (merges) {
    estimates[columns] += estimates[onesColumn];
    estimates[onesColumn] = 0;
  }
  const linear = new LinearTerms({ regressor, method, problem, whiten, estimates });
  const uncertainties = resampling ? linear.uncertainties(squares.error, resampling) : [];
  const terms = Array.from(estimates, (estimate, term) => ({ estimate, ...uncertainties[term] }));
  if (merges) terms[onesColumn] = terms[columns];
  return {
    ...general,
    fit: fitFigures(squares, rows, linear.df),
    columns: terms.slice(0, columns),
    intercept: problem.fitIntercept && !merges ? terms[columns] : null,
    conditionNumber: linear.conditionNumber,
  };
}

function hasIntercept({ params }: AnyRegressor, model: LinearModel | null): boolean {
  return Reflect.get(params, "fitIntercept") === true || model?.intercept !== 0;
}

function squaresOf(y: Float64Array, errors: Float64Array, whiten: Whiten): Squares {
  const deviations = whitenDesign({ rows: y.length, columns: 1, data: y }, whiten, true).x.data;
  const white = whiten(errors);
  return { error: dot(white, white), total: dot(deviations, deviations) };
}

function quartilesOf(errors: Float64Array): Assessment["residuals"] {
  const sorted = errors.toSorted();
  const [min, q1, median, q3, max] = [0, 1, 2, 3, 4].map((k) => sortedQuantile(sorted, k / 4));
  return { min, q1, median, q3, max };
}

function importancesOf(regressor: AnyRegressor, columns: number): TermFigures[] {
  if (!(regressor instanceof RandomForest || regressor instanceof GradientBoosting)) {
    return Array.from({ length: columns }, () => ({}));
  }
  const importances = regressor.featureImportances;
  return Array.from(importances, (importance) => ({
    importance,
    importanceRank: 1 + importances.filter((other) => other > importance).length,
  }));
}
