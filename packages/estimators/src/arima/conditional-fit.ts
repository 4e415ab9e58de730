import { minimize } from "../optimize/quasi-newton.js";
import { ConditionalSquares } from "./conditional-squares.js";
import { aiccOf, type Estimate, logLikelihoodOf } from "./estimate.js";
import { type Arma, byPart, freeCount, PARTS, type Template } from "./model.js";
import type { Sample } from "./sample.js";

/** Enough to compare models, and to start the exact fit from. */
const TOLERANCE = 1e-7;

/**
 * Minimises the conditional sum of squares. The AICc is only for comparing such fits to one sample,
 * and the roots may lie anywhere. Null if too few rows have all their lags.
 */
export function fitConditionally(sample: Sample, template: Template): Estimate | null {
  const squares = new ConditionalSquares(sample, template);
  const free = freeCount(template);
  const size = free + sample.independent.length;
  if (squares.count <= size) return null;

  const armaAt = (x: Float64Array): Arma => {
    let next = 0;
    return byPart((part) => template[part].map((fixed) => fixed ?? x[next++]));
  };
  const leastSum = sample.leastVariance * squares.count;
  // The gradient is nearly always wanted where the objective last was, and then reuses its work.
  const last = { x: new Float64Array(size).fill(NaN), sum: NaN };
  const objective = (x: Float64Array): number => {
    last.x.set(x);
    last.sum = Math.max(leastSum, squares.sum(armaAt(x), x.subarray(free)));
    return Math.log(last.sum / squares.count) / 2;
  };
  const gradient = (x: Float64Array, into: Float64Array): void => {
    if (x.some((value, i) => value !== last.x[i])) objective(x);
    const { arma, weights } = squares.gradient(armaAt(x));
    let next = 0;
    for (const part of PARTS) {
      for (const [j, fixed] of template[part].entries()) {
        if (fixed === null) into[next++] = arma[part][j] / last.sum;
      }
    }
    for (const slope of weights) into[next++] = slope / last.sum;
  };

  const options = { gradient, tolerance: TOLERANCE, maxIterations: 100 };
  const { x, value } = minimize(objective, new Float64Array(size), options);
  const rows = sample.isKnown.reduce((sum, each) => sum + each, 0);
  return { arma: armaAt(x), aicc: aiccOf(logLikelihoodOf(value, rows, sample), size, rows) };
}
