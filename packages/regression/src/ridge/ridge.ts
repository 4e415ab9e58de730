import { floatRange, param, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { columnOf } from "@foresail/linalg";
import { Folds } from "../folds.js";
import { withLeverage } from "../leverage.js";
import {
  fitInterceptParam,
  LinearRegressor,
  modelThrough,
  type PenalizedFit,
  penaltiesParam,
  penaltyParam,
} from "../linear-regressor.js";
import { type Moments, momentsOf } from "../moments.js";
import type { Problem } from "../problem.js";
import type { TrainingData } from "../read-input.js";
import { bestOf, bestOnBlocks, losses, type Scoring, scoringParam } from "../scoring.js";
import { leaveOneOut } from "./leave-one-out.js";
import { RidgeSolver } from "./ridge-solver.js";

/** With an intercept, a fit to one row is the same for every penalty, so two must be left in. */
const FEWEST_ROWS_TO_SEARCH = 3;

const ridgeParams = {
  /** A fixed penalty, which skips the search. Null chooses one of `alphas`. */
  alpha: penaltyParam.orNull().tune(floatRange(1e-5, 1e5, { log: true })),
  /** The penalties to search. By default 30, evenly spread in their logarithm from 1e-5 to 1e5. */
  alphas: penaltiesParam.default(() =>
    Array.from({ length: 30 }, (_, i) => 10 ** (-5 + (10 * i) / 29)),
  ),
  /** How many consecutive blocks of rows score the search. Null leaves out one row at a time. */
  cv: param.integer({ min: 2 }).orNull().default(5),
  /** What the search compares. Null is R², or with no `cv` the squared error. */
  scoring: scoringParam.orNull(),
  /** Whether to fit an intercept, which is not penalised. */
  fitIntercept: fitInterceptParam,
};

interface Search {
  readonly alphas: readonly number[];
  /** Null is R² on blocks, and the squared error when one row is left out at a time. */
  readonly scoring: Scoring | null;
}

/** Minimises Σr² + α‖β‖², and chooses α by cross-validation unless it is given. */
export class Ridge extends LinearRegressor<typeof ridgeParams, PenalizedFit> {
  static readonly id = "Ridge";
  static readonly params = ridgeParams;

  override get takesWeights(): boolean {
    return true;
  }

  /** The penalty of the last fit. */
  get chosenAlpha(): number {
    return this.learned.alpha;
  }

  protected learn(data: TrainingData): PenalizedFit {
    const problem = { ...data, fitIntercept: this.params.fitIntercept };
    const search = { alphas: this.#candidates(problem), scoring: this.params.scoring };
    const folds = search.alphas.length > 1 ? this.#folds(problem) : null;
    if (!folds) return fitBest(problem, momentsOf(problem), search);
    return fitBest(problem, folds.total(), { ...search, alphas: [searchByFolds(folds, search)] });
  }

  #candidates({ x, fitIntercept }: Problem): readonly number[] {
    const { alpha, alphas } = this.params;
    if (alpha !== null) return [alpha];
    const fewest = fitIntercept ? FEWEST_ROWS_TO_SEARCH : FEWEST_ROWS_TO_SEARCH - 1;
    if (alphas.length === 1 || x.rows >= fewest) return alphas;
    const finding = `Ridge cannot compare penalties on ${countOf(x.rows, "row")}`;
    warn("FEW_ROWS", `${finding}, so it took the first, ${alphas[0]}. Set alpha to use another.`);
    return [alphas[0]];
  }

  #folds(problem: Problem): Folds | null {
    const { cv } = this.params;
    if (cv === null) return null;
    // R² is undefined on a block of one row.
    if (problem.x.rows >= 2 * cv) return new Folds(problem, cv);
    warn(
      "FEW_ROWS",
      `Ridge needs ${2 * cv} rows for ${cv} folds but has ${problem.x.rows}, so it chose its ` +
        "penalty by leaving out one row at a time.",
    );
    return null;
  }
}

/** The penalty with the best mean score on the held-out blocks. */
function searchByFolds(folds: Folds, { alphas, scoring }: Search): number {
  const blocks = folds.evaluate((fold) => new RidgeSolver(fold, alphas).path());
  return bestOnBlocks(alphas, blocks, scoring ?? "r2");
}

/** Fits all rows with the one penalty given, or with the best of several by leave-one-out. */
function fitBest(problem: Problem, moments: Moments, { alphas, scoring }: Search): PenalizedFit {
  const solverFor = (rows: Problem, sums: Moments): RidgeSolver =>
    new RidgeSolver({ moments: sums, rows: () => rows }, alphas);
  const solver = solverFor(problem, moments);
  const { path, errors } =
    alphas.length > 1
      ? leaveOneOut(problem, moments, solver)
      : { path: solver.path(), errors: null };
  const loss = losses[scoring ?? "neg_mean_squared_error"];
  const best = errors ? bestOf([...alphas.keys()], (k) => loss(columnOf(errors, k), problem.y)) : 0;
  const alpha = alphas[best];
  return withLeverage(
    { alpha, model: modelThrough(moments.means, columnOf(path, best).slice()) },
    { problem, moments, spectrum: solver.spectrum, alpha },
    (rows, sums) => solverFor(rows, sums).spectrum,
  );
}
