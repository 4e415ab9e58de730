import { param } from "@foresail/core";
import { columnOf } from "@foresail/linalg";
import { dot } from "@foresail/linalg/internal";
import type { HeldOut } from "./folds.js";
import { meanOf, sumsAbout } from "./moments.js";

type Loss = (errors: Float64Array, y: Float64Array) => number;

/** The opposite of each score, under scikit-learn's name for the score. */
export const losses = {
  r2: (errors, y) => -rSquared(errors, y),
  neg_mean_squared_error: (errors) => dot(errors, errors) / errors.length,
  neg_root_mean_squared_error: (errors) => Math.sqrt(dot(errors, errors) / errors.length),
  neg_mean_absolute_error: (errors) => meanOf(errors.map(Math.abs), null),
  neg_mean_absolute_percentage_error: (errors, y) => {
    const shares = y.map((value, i) => errors[i] / Math.max(Math.abs(value), Number.EPSILON));
    return meanOf(shares.map(Math.abs), null);
  },
} satisfies Record<string, Loss>;

export type Scoring = keyof typeof losses;

export const scoringParam = param.oneOf(...(Object.keys(losses) as Scoring[]));

/** The candidate with the best mean of the blocks' scores. */
export function bestOnBlocks<Candidate>(
  candidates: readonly Candidate[],
  blocks: readonly HeldOut[],
  scoring: Scoring,
): Candidate {
  const loss: Loss = losses[scoring];
  return bestOf(candidates, (k) => totalLoss(blocks, k, loss));
}

function totalLoss(blocks: readonly HeldOut[], candidate: number, loss: Loss): number {
  let sum = 0;
  for (const { y, errors } of blocks) sum += loss(columnOf(errors, candidate), y);
  return sum;
}

/** The candidate of least loss; the earliest on a tie, and the first if no loss is finite. */
export function bestOf<Candidate>(
  candidates: readonly Candidate[],
  lossAt: (index: number) => number,
): Candidate {
  let best = { candidate: candidates[0], loss: Infinity };
  for (const [index, candidate] of candidates.entries()) {
    const loss = lossAt(index);
    if (loss < best.loss) best = { candidate, loss };
  }
  return best.candidate;
}

/** As in scikit-learn, a constant block scores 1 if it is predicted exactly, and otherwise 0. */
function rSquared(errors: Float64Array, y: Float64Array): number {
  const spread = sumsAbout(meanOf(y, null), y, y, null).squares;
  const squares = dot(errors, errors);
  return spread > 0 ? 1 - squares / spread : Number(squares === 0);
}
