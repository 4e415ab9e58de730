import { Cholesky, columnOf, type Matrix } from "@foresail/linalg";
import { addScaled } from "@foresail/linalg/internal";

/** ½·dᵀ·curvature·d − pullᵀ·d + Σ penaltyⱼ·|startⱼ + dⱼ|, as a function of the step d. */
interface PenalizedQuadratic {
  readonly start: Float64Array;
  /** Positive definite. */
  readonly curvature: Matrix;
  readonly pull: Float64Array;
  /** 0 for a variable without one. */
  readonly penalties: Float64Array;
}

/** Far more than it takes, but rounding could make a variable come and go for ever. */
const STEPS_PER_VARIABLE = 10;

/**
 * The exact minimiser, start + d, by an active set: with the signs held, the problem is a linear
 * system. Coordinate descent would crawl, since neighbouring changepoints are nearly collinear.
 */
export function minimizePenalized(problem: PenalizedQuadratic): Float64Array {
  const { start, curvature, penalties } = problem;
  const point = start.slice();
  const pull = problem.pull.slice();
  const signs = point.map((value, j) => (penalties[j] > 0 ? Math.sign(value) : 0));
  const free = new Cholesky(curvature, 0);
  // The penalised variables come last, where taking one out is cheap.
  for (const j of point.keys()) if (penalties[j] === 0) free.add(j);
  for (const j of point.keys()) if (signs[j] !== 0) free.add(j);

  for (let step = 0; step < STEPS_PER_VARIABLE * point.length; step++) {
    const move = free.solve(pull.map((value, j) => value - signs[j] * penalties[j]));
    const { blocker, share } = firstCrossing(point, move, signs);
    addScaled(point, share, move);
    for (const j of free.members) addScaled(pull, -share * move[j], columnOf(curvature, j));

    if (blocker !== null) {
      free.remove(blocker);
      point[blocker] = 0;
      signs[blocker] = 0;
      // Only rounding sends a variable the wrong way as soon as it has entered.
      if (share === 0) break;
      continue;
    }
    const entrant = mostPulled(pull, penalties, signs);
    if (entrant === null || !free.add(entrant)) break;
    signs[entrant] = Math.sign(pull[entrant]);
  }
  return point;
}

/** The variable that a move takes through zero first, and the share of the move up to there. */
function firstCrossing(
  point: Float64Array,
  move: Float64Array,
  signs: Float64Array,
): { blocker: number | null; share: number } {
  let blocker: number | null = null;
  let share = 1;
  for (let j = 0; j < point.length; j++) {
    if (signs[j] * (point[j] + share * move[j]) >= 0) continue;
    blocker = j;
    share = Math.abs(point[j] / move[j]);
  }
  return { blocker, share };
}

/** Of the variables held at zero, the one whose pull most exceeds its penalty. */
function mostPulled(
  pull: Float64Array,
  penalties: Float64Array,
  signs: Float64Array,
): number | null {
  let entrant: number | null = null;
  let largest = 0;
  for (let j = 0; j < pull.length; j++) {
    const excess = Math.abs(pull[j]) - penalties[j];
    if (penalties[j] === 0 || signs[j] !== 0 || excess <= largest) continue;
    entrant = j;
    largest = excess;
  }
  return entrant;
}
