import { addScaled } from "@foresail/linalg/internal";
import { ColumnSpace } from "../column-space.js";
import { meanOf } from "../moments.js";
import type { Problem } from "../problem.js";
import type { LinearModel } from "../regressor.js";
import type { StoppingRule } from "../stopping-rule.js";

/** Smaller residuals weigh as if they had this size, when y is of the order of 1 to 1e4. */
const RESIDUAL_FLOOR = 1e-6;

/**
 * Approaches the least pinball loss by reweighted least squares, from coefficients of 0: a squared
 * residual over its last size is about its absolute value (Schlossmacher, 1973).
 */
export function solveByReweighting(
  problem: Problem,
  quantile: number,
  { maxIter, tol }: StoppingRule,
): LinearModel {
  const space = new ColumnSpace(problem);
  const typical = meanOf(problem.y.map(Math.abs), null) || 1;
  const floor = floorFor(typical);
  const coordinates = new Float64Array(space.rank);
  let model = space.modelAt(coordinates);
  for (let round = 0; round < maxIter; round++) {
    const residuals = space.valuesAt(coordinates).map((value, i) => problem.y[i] - value);
    const weights = residuals.map((residual, i) => {
      const cost = (problem.weights?.[i] ?? 1) * (residual < 0 ? 1 - quantile : quantile);
      // A y of 0 fits the start by chance. Weighed as a perfect fit, it would pin every later round.
      const size = round === 0 && residual === 0 ? typical : Math.abs(residual);
      return cost / Math.max(size, floor);
    });
    addScaled(coordinates, 1, space.projectorFor(weights)(residuals));
    const previous = model;
    model = space.modelAt(coordinates);
    if (isSettled(previous, model, tol)) break;
  }
  return model;
}

/** For a smaller y a fixed floor would blunt the loss, and for a larger one drown in rounding. */
function floorFor(size: number): number {
  return RESIDUAL_FLOOR * Math.max(Math.min(size, 1), size / 1e4);
}

function isSettled(before: LinearModel, after: LinearModel, tol: number): boolean {
  const isNear = (old: number, value: number): boolean =>
    Math.abs(value - old) <= tol * Math.abs(old);
  return (
    isNear(before.intercept, after.intercept) &&
    before.coefficients.every((old, j) => isNear(old, after.coefficients[j]))
  );
}
