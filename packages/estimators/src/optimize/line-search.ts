import { dot } from "@foresail/linalg/internal";
import type { Problem } from "./problem.js";

/** A point, with the objective and its gradient there. */
export interface Point {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  value: number;
}

/** The share of the decrease promised by the gradient that a step must deliver (Armijo's rule). */
const SUFFICIENT_DECREASE = 1e-4;
/** A step that delivers this share has met little curvature, so a longer one is tried. */
const NEARLY_LINEAR = 0.8;
const GROWTH = 3;
const MOST_TRIALS = 30;

/**
 * Looks for a lower point along `direction`, projected on the bounds, and writes its place and value
 * to `to`. False if there is none.
 */
export function searchLine(
  problem: Problem,
  from: Point,
  direction: Float64Array,
  to: Point,
): boolean {
  const slope = dot(from.gradient, direction);
  if (!(slope < 0)) return false;
  const moveBy = (length: number): Float64Array => {
    for (let i = 0; i < direction.length; i++) {
      to.x[i] = problem.clamp(i, from.x[i] + length * direction[i]);
    }
    return to.x;
  };
  const shareDelivered = (length: number): number => (to.value - from.value) / (length * slope);

  let length = 1;
  let trials = 1;
  to.value = problem.valueAt(moveBy(length));
  while (!(shareDelivered(length) >= SUFFICIENT_DECREASE)) {
    if (++trials > MOST_TRIALS) return false;
    // The lowest point of the parabola through what is known.
    length *= Math.max(0.1, 0.5 / (1 - shareDelivered(length)));
    to.value = problem.valueAt(moveBy(length));
  }
  if (trials > 1) return true;

  while (shareDelivered(length) > NEARLY_LINEAR && trials++ < MOST_TRIALS) {
    const further = problem.valueAt(moveBy(GROWTH * length));
    if (further >= to.value) break;
    to.value = further;
    length *= GROWTH;
  }
  moveBy(length);
  return true;
}
