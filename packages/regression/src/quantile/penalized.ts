import { columnOf, zeros } from "@foresail/linalg";
import { maxAbs } from "@foresail/linalg/internal";
import { ColumnSpace } from "../column-space.js";
import { modelThrough } from "../linear-regressor.js";
import { centerAndWeigh } from "../moments.js";
import type { Problem } from "../problem.js";
import type { LinearModel } from "../regressor.js";
import { minimizeCosts } from "./interior-point.js";

/** An interior point is never exactly 0. An effect below this share of y's range is taken to be. */
const NO_EFFECT = 1e-10;

/**
 * The exact minimum of the pinball loss plus Σ penaltyⱼ·|βⱼ|. Each penalty becomes one more row,
 * whose y is 0 and whose residual is a multiple of its coefficient.
 */
export function solvePenalized(
  problem: Problem,
  quantile: number,
  penalties: Float64Array,
): LinearModel {
  const { x, y, means } = centerAndWeigh({ ...problem, weights: null });
  const sizes = penalties.map((_, j) => maxAbs(columnOf(x, j)));
  const penalized = Array.from(penalties.keys()).filter((j) => penalties[j] > 0 && sizes[j] > 0);

  // Columns are brought to a size of 1, so that the added rows are of a kind with the others.
  const design = zeros(x.rows + penalized.length, x.columns + 1);
  for (const [j, size] of sizes.entries()) {
    if (size > 0) columnOf(design, j).set(columnOf(x, j).map((value) => value / size));
  }
  for (const [k, j] of penalized.entries()) columnOf(design, j)[x.rows + k] = 1;
  if (problem.fitIntercept) columnOf(design, x.columns).fill(1, 0, x.rows);

  const target = new Float64Array(design.rows);
  target.set(y);
  const costsFor = (share: number): Float64Array =>
    target.map((_, i) => {
      if (i < x.rows) return share * (problem.weights?.[i] ?? 1);
      const j = penalized[i - x.rows];
      return penalties[j] / sizes[j];
    });
  const space = new ColumnSpace({ x: design, y: target, weights: null, fitIntercept: false });
  const costs = { above: costsFor(quantile), below: costsFor(1 - quantile) };
  const effects = space.modelAt(minimizeCosts(space, target, costs)).coefficients;

  const negligible = NO_EFFECT * maxAbs(y);
  const coefficients = sizes.map((size, j) =>
    Math.abs(effects[j]) > negligible ? effects[j] / size : 0,
  );
  return modelThrough({ x: means.x, y: means.y + effects[x.columns] }, coefficients);
}
