import { ForesailError } from "@foresail/core";
import {
  addScaled,
  columnOf,
  dot,
  gram,
  type Matrix,
  transposeTimesVector,
} from "@foresail/linalg";
import { centerColumns, type Problem, scaleRowsInPlace } from "./problem.js";

/** Weighted means. Without an intercept nothing is centred, and they are all zero. */
export interface Means {
  readonly x: Float64Array;
  readonly y: number;
}

/**
 * All that a linear fit needs to know of some rows: their weighted products about their means.
 * A constant column has products of exactly 0, in one block and in any sum of blocks.
 */
export interface Moments {
  /** The sum of the weights, which is the number of rows if there are none. */
  readonly weight: number;
  readonly means: Means;
  readonly xx: Matrix;
  readonly xy: Float64Array;
  readonly yy: number;
}

export function momentsOf(problem: Problem): Moments {
  const { x, y, means } = centerAndWeigh(problem);
  const xx = gram(x);
  const yy = dot(y, y);
  const column = diagonalOf(xx).findIndex((square) => !Number.isFinite(square));
  if (column >= 0 || !Number.isFinite(yy)) {
    const name = column >= 0 ? `column ${column} of x` : "y";
    throw new ForesailError("INVALID_DATA", `The squares of ${name} overflow. Scale it down.`);
  }
  return { weight: totalWeight(problem), means, xx, xy: transposeTimesVector(x, y), yy };
}

/**
 * The moments of two sets of rows together (Chan, Golub and LeVeque, 1979). Only adding keeps the
 * digits that subtracting a block from the total would cancel.
 */
export function addMoments(a: Moments, b: Moments): Moments {
  if (a.weight === 0) return b;
  const weight = a.weight + b.weight;
  const share = b.weight / weight;
  const between = a.weight * share;
  const dx = b.means.x.map((mean, j) => mean - a.means.x[j]);
  const dy = b.means.y - a.means.y;

  const xx = { ...a.xx, data: a.xx.data.slice() };
  addScaled(xx.data, 1, b.xx.data);
  for (const [j, gap] of dx.entries()) addScaled(columnOf(xx, j), between * gap, dx);
  return {
    weight,
    means: { x: a.means.x.map((mean, j) => mean + share * dx[j]), y: a.means.y + share * dy },
    xx,
    xy: a.xy.map((sum, j) => sum + b.xy[j] + between * dx[j] * dy),
    yy: a.yy + b.yy + between * dy * dy,
  };
}

/** Centres the rows and scales them by the root of their weight, which leaves a plain fit. */
export function centerAndWeigh(problem: Problem): { x: Matrix; y: Float64Array; means: Means } {
  const { weights, fitIntercept } = problem;
  const mean = (values: Float64Array): number => (fitIntercept ? meanOf(values, weights) : 0);
  const means = {
    x: Float64Array.from({ length: problem.x.columns }, (_, j) => mean(columnOf(problem.x, j))),
    y: mean(problem.y),
  };
  const x = centerColumns(problem.x, means.x);
  const y = problem.y.map((value) => value - means.y);
  if (!weights) return { x, y, means };
  const roots = weights.map(Math.sqrt);
  scaleRowsInPlace(x, roots);
  return { x, y: y.map((value, i) => value * roots[i]), means };
}

/** Measured from one of the values, so that the mean of a constant is exactly that constant. */
export function meanOf(values: Float64Array, weights: Float64Array | null): number {
  const first = weights ? weights.findIndex((weight) => weight > 0) : 0;
  if (first < 0) return 0;
  const origin = values[first];
  let sum = 0;
  let total = 0;
  for (let i = first; i < values.length; i++) {
    const weight = weights ? weights[i] : 1;
    sum += weight * (values[i] - origin);
    total += weight;
  }
  return origin + sum / total;
}

export function diagonalOf({ rows, data }: Matrix): Float64Array {
  return Float64Array.from({ length: rows }, (_, j) => data[j * rows + j]);
}

function totalWeight({ y, weights }: Problem): number {
  return weights ? weights.reduce((sum, weight) => sum + weight, 0) : y.length;
}
