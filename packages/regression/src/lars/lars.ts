import { type ParamValues, param, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { fromColumns } from "@foresail/linalg";
import { type Folds, foldsUpTo } from "../folds.js";
import {
  fitInterceptParam,
  LinearRegressor,
  modelThrough,
  type PenalizedFit,
} from "../linear-regressor.js";
import { momentsOf } from "../moments.js";
import type { TrainingData } from "../read-input.js";
import { bestOnBlocks } from "../scoring.js";
import { coefficientsAt, leastAnglePath, type PathRules } from "./least-angle-path.js";

const larsParams = {
  /** Where on the path to stop, which skips the search. Null chooses by cross-validation. */
  alpha: param.number({ min: 0 }).orNull(),
  /** How many consecutive blocks of rows score the search. */
  cv: param.integer({ min: 2 }).default(5).nullAsDefault(),
  /** The most steps along a path. */
  maxIter: param.integer({ min: 1 }).default(500),
  /** With twice this many knots or more, the search thins them to about this many. */
  maxNAlphas: param.integer({ min: 1 }).default(1000),
  /** Whether to fit an intercept, which is not penalised. */
  fitIntercept: fitInterceptParam,
};

const lassoLarsParams = {
  ...larsParams,
  /** Whether to rule out negative coefficients. The intercept stays free. */
  positive: param.boolean().default(false),
};

type Settings = ParamValues<typeof larsParams> & PathRules;

/** Least angle regression, stopped where no column's Xᵀr/n exceeds α in size. */
export class Lars extends LinearRegressor<typeof larsParams, PenalizedFit> {
  static readonly id = "Lars";
  static readonly params = larsParams;

  /** Where on the path the last fit stopped. */
  get chosenAlpha(): number {
    return this.learned.alpha;
  }

  protected learn(data: TrainingData): PenalizedFit {
    return fitPath(data, { ...this.params, drops: false, positive: false });
  }
}

/** Minimises Σr²/(2n) + α‖β‖₁ exactly, by following the least-angle path. */
export class LassoLars extends LinearRegressor<typeof lassoLarsParams, PenalizedFit> {
  static readonly id = "LassoLars";
  static readonly params = lassoLarsParams;

  /** The penalty of the last fit. */
  get chosenAlpha(): number {
    return this.learned.alpha;
  }

  protected learn(data: TrainingData): PenalizedFit {
    return fitPath(data, { ...this.params, drops: true });
  }
}

function fitPath(data: TrainingData, settings: Settings): PenalizedFit {
  const problem = { ...data, fitIntercept: settings.fitIntercept };
  const folds = settings.alpha === null ? foldsUpTo(settings.cv, problem) : null;
  const moments = folds?.total() ?? momentsOf(problem);
  const wanted = folds ? search(folds, settings) : settings.alpha;
  const knots = leastAnglePath(moments, settings, wanted ?? Infinity);
  const reached = knots[knots.length - 1].alpha;
  if (wanted !== null && reached > wanted) {
    const finding = `The path stopped short of its penalty after ${countOf(settings.maxIter, "step")}.`;
    warn("NOT_CONVERGED", `${finding} Raise maxIter.`);
  }
  const alpha = Math.max(wanted ?? 0, reached);
  return {
    alpha,
    model: modelThrough(moments.means, coefficientsAt(knots, alpha)),
    leverage: null,
  };
}

/** Of all the folds' knots, the one with the least mean of the blocks' mean squared errors. */
function search(folds: Folds, settings: Settings): number {
  const paths = folds.training().map(({ moments }) => leastAnglePath(moments, settings));
  const all = Float64Array.from(new Set(paths.flat().map((knot) => knot.alpha))).sort();
  const stride = Math.max(1, Math.floor(all.length / settings.maxNAlphas));
  const alphas = [...all].filter((_, k) => k % stride === 0).reverse();
  const blocks = folds.evaluate((_, index) =>
    fromColumns(alphas.map((alpha) => coefficientsAt(paths[index], alpha))),
  );
  return bestOnBlocks(alphas, blocks, "neg_mean_squared_error");
}
