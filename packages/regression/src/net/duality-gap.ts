import type { Sweeps } from "@foresail/linalg/internal";
import type { Moments } from "../moments.js";

/** The weights in ½‖r‖² + l1·‖β‖₁ + ½·l2·‖β‖². The lasso has an l2 of 0. */
export interface Penalty {
  readonly l1: number;
  readonly l2: number;
  /** Whether negative coefficients are ruled out. */
  readonly positive?: boolean;
}

/**
 * An upper bound on how far the objective is from its minimum. The columns that were screened out
 * have no part in it, since their correlations are within l1.
 */
export function dualityGap(
  state: Sweeps,
  target: Pick<Moments, "xy" | "yy">,
  penalty: Penalty,
): number {
  const { xy, yy } = target;
  const { x: beta, residual: correlations } = state;
  const { l1, l2, positive } = penalty;
  if (l1 === 0) return ridgeGap(state, penalty);
  let steepest = 0;
  let absoluteSum = 0;
  let explained = 0;
  let alongSlopes = 0;
  for (let j = 0; j < beta.length; j++) {
    const value = beta[j];
    let slope = correlations[j];
    if (value !== 0) {
      slope -= l2 * value;
      absoluteSum += Math.abs(value);
      explained += value * xy[j];
      alongSlopes += value * slope;
    }
    const size = positive ? slope : Math.abs(slope);
    if (size > steepest) steepest = size;
  }
  const residualsTimesY = yy - explained;
  const squares = residualsTimesY - alongSlopes;
  const scale = steepest > l1 ? l1 / steepest : 1;
  return 0.5 * (1 + scale * scale) * squares + l1 * absoluteSum - scale * residualsTimesY;
}

/** Without an l1 the lasso's gap never closes, but the objective is then strongly convex. */
function ridgeGap({ x: beta, residual: correlations }: Sweeps, { l2, positive }: Penalty): number {
  let squaredSlopes = 0;
  for (let j = 0; j < beta.length; j++) {
    const slope = correlations[j] - l2 * beta[j];
    if (!positive || beta[j] > 0 || slope > 0) squaredSlopes += slope * slope;
  }
  return squaredSlopes / (2 * l2);
}
