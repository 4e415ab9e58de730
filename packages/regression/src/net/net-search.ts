import { type ParamValues, param, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { fromColumns, type Matrix } from "@foresail/linalg";
import { maxAbs } from "@foresail/linalg/internal";
import { foldsUpTo } from "../folds.js";
import {
  fitInterceptParam,
  modelThrough,
  type PenalizedFit,
  penaltiesParam,
  penaltyParam,
} from "../linear-regressor.js";
import { type Moments, momentsOf } from "../moments.js";
import type { Problem } from "../problem.js";
import type { TrainingData } from "../read-input.js";
import { bestOnBlocks } from "../scoring.js";
import { descend } from "./coordinate-descent.js";
import type { Penalty } from "./duality-gap.js";

/** Stands in for the grid when no column is correlated with y, and so any penalty will do. */
const NOMINAL_ALPHA = 1e-15;

/** The parameters that the lasso and the elastic net share. */
export const netParams = {
  /** A fixed penalty, which skips the search for one. Null chooses it by cross-validation. */
  alpha: penaltyParam.orNull(),
  /** The penalties to search. Null makes a grid from `nAlphas` and `eps`. */
  alphas: penaltiesParam.orNull(),
  /** The size of the grid, which goes down from the least penalty that zeroes every coefficient. */
  nAlphas: param.integer({ min: 1 }).default(100),
  /** The smallest penalty of the grid as a share of the largest. */
  eps: param.number({ above: 0, max: 1 }).default(1e-3),
  /** How many consecutive blocks of rows score the search. */
  cv: param.integer({ min: 2 }).default(5).nullAsDefault(),
  /** The most sweeps over the columns for one penalty. */
  maxIter: param.integer({ min: 1 }).default(1000),
  /** The relative change of the coefficients, and duality gap, at which the descent stops. */
  tol: param.number({ min: 0 }).default(1e-4),
  /** Whether to rule out negative coefficients. The intercept stays free. */
  positive: param.boolean().default(false),
  /** Whether to fit an intercept, which is not penalised. */
  fitIntercept: fitInterceptParam,
};

type Settings = ParamValues<typeof netParams>;

interface Candidate {
  readonly alpha: number;
  readonly l1Ratio: number;
}

export interface NetFit extends PenalizedFit, Candidate {}

/** Chooses a penalty and one of the ratios, and fits all rows with them. */
export function fitNet(
  data: TrainingData,
  l1Ratios: readonly number[],
  settings: Settings,
): NetFit {
  const problem = { ...data, fitIntercept: settings.fitIntercept };
  const { best, moments } = search(problem, l1Ratios, settings);
  const coefficients = new Float64Array(data.x.columns);
  if (!descend(coefficients, moments, penaltyOf(best, moments, settings), settings)) {
    const finding = `Coordinate descent did not converge in ${countOf(settings.maxIter, "sweep")}.`;
    warn("NOT_CONVERGED", `${finding} Raise maxIter or the penalty, or drop similar columns.`);
  }
  return { ...best, model: modelThrough(moments.means, coefficients), leverage: null };
}

/** The candidate with the least mean of the blocks' mean squared errors. */
function search(
  problem: Problem,
  l1Ratios: readonly number[],
  settings: Settings,
): { best: Candidate; moments: Moments } {
  const { alpha, alphas, nAlphas, cv } = settings;
  const hasChoice = l1Ratios.length > 1 || (alpha === null && (alphas?.length ?? nAlphas) > 1);
  const folds = hasChoice ? foldsUpTo(cv, problem) : null;
  const moments = folds?.total() ?? momentsOf(problem);
  const candidates = l1Ratios.flatMap((l1Ratio) =>
    gridOf(moments, l1Ratio, settings).map((value) => ({ alpha: value, l1Ratio })),
  );
  const blocks = folds?.evaluate((fold) => pathOf(fold.moments, candidates, settings)) ?? [];
  return { best: bestOnBlocks(candidates, blocks, "neg_mean_squared_error"), moments };
}

/** The penalties to try, from the largest down. */
function gridOf({ xy, weight }: Moments, l1Ratio: number, settings: Settings): readonly number[] {
  const { alpha, alphas, nAlphas, eps } = settings;
  if (alpha !== null) return [alpha];
  if (alphas) return alphas.toSorted((a, b) => b - a);
  const steepest = maxAbs(xy);
  if (steepest === 0) return [NOMINAL_ALPHA];
  // Rounded up, so that no residue of a coefficient survives the largest penalty.
  const largest = (steepest / (weight * l1Ratio)) * (1 + 4 * Number.EPSILON);
  const steps = Math.max(nAlphas - 1, 1);
  return Array.from({ length: nAlphas }, (_, k) => largest * eps ** (k / steps));
}

/** A column of coefficients per candidate. Within a ratio, a descent starts where the last ended. */
function pathOf(moments: Moments, candidates: readonly Candidate[], settings: Settings): Matrix {
  const coefficients = new Float64Array(moments.xy.length);
  const columns = candidates.map((candidate, k) => {
    if (k > 0 && candidate.l1Ratio !== candidates[k - 1].l1Ratio) coefficients.fill(0);
    descend(coefficients, moments, penaltyOf(candidate, moments, settings), settings);
    return coefficients.slice();
  });
  return fromColumns(columns);
}

function penaltyOf(
  { alpha, l1Ratio }: Candidate,
  { weight }: Moments,
  { positive }: Settings,
): Penalty {
  return { l1: alpha * l1Ratio * weight, l2: alpha * (1 - l1Ratio) * weight, positive };
}
