import { ForesailError } from "@foresail/core";
import { columnOf, gram, type Matrix, zeros } from "@foresail/linalg";
import { lazy } from "./lazy.js";
import type { Problem, RowRange } from "./problem.js";
import { centerColumns, scaleRowsInPlace } from "./scaling.js";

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
  readonly rows: number;
  /** The sum of the weights, which is the number of rows if there are none. */
  readonly weight: number;
  readonly means: Means;
  /** Formed when it is first read, from the design. So moments must not outlive their fit. */
  readonly xx: Matrix;
  /** The diagonal of `xx`, which costs far less. */
  readonly squares: Float64Array;
  readonly xy: Float64Array;
  readonly yy: number;
}

/** The moments of all rows, or of a range of them. Nothing of x is copied. */
export function momentsOf(problem: Problem, range?: RowRange): Moments {
  const { x, fitIntercept } = problem;
  const { start, end } = range ?? { start: 0, end: x.rows };
  const weights = problem.weights?.subarray(start, end) ?? null;
  const y = problem.y.slice(start, end);
  const means = { x: new Float64Array(x.columns), y: fitIntercept ? meanOf(y, weights) : 0 };
  for (let i = 0; i < y.length; i++) y[i] -= means.y;

  const squares = new Float64Array(x.columns);
  const xy = new Float64Array(x.columns);
  for (let j = 0; j < x.columns; j++) {
    const column = x.data.subarray(j * x.rows + start, j * x.rows + end);
    if (fitIntercept) means.x[j] = meanOf(column, weights);
    const sums = sumsAbout(means.x[j], column, y, weights);
    squares[j] = checkSquares(sums.squares, j);
    xy[j] = sums.products;
  }
  const rowScales = problem.weights?.map(Math.sqrt);
  const xx = lazy(() => gram(x, { start, end, offsets: means.x, rowScales }));
  return {
    rows: y.length,
    weight: weights ? sumOf(weights) : y.length,
    means,
    get xx() {
      return xx();
    },
    squares,
    xy,
    yy: checkSquares(sumsAbout(0, y, y, weights).squares, null),
  };
}

/**
 * The moments of two sets of rows together (Chan, Golub and LeVeque, 1979). Only adding keeps the
 * digits that subtracting a block from the total would cancel.
 */
export function addMoments(a: Moments, b: Moments): Moments {
  const weight = a.weight + b.weight;
  const share = weight === 0 ? 0 : b.weight / weight;
  const between = a.weight * share;
  const dx = b.means.x.map((mean, j) => mean - a.means.x[j]);
  const dy = b.means.y - a.means.y;
  const [means, squares, xy] = [a.means.x.slice(), a.squares.slice(), a.xy.slice()];
  for (let j = 0; j < dx.length; j++) {
    means[j] += share * dx[j];
    squares[j] = squares[j] + b.squares[j] + between * dx[j] * dx[j];
    xy[j] = xy[j] + b.xy[j] + between * dx[j] * dy;
  }
  const xx = lazy(() => addProducts(a.xx, b.xx, between, dx));
  return {
    rows: a.rows + b.rows,
    weight,
    means: { x: means, y: a.means.y + share * dy },
    get xx() {
      return xx();
    },
    squares,
    xy,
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
  if (weights) {
    for (let i = first; i < values.length; i++) sum += weights[i] * (values[i] - origin);
  } else {
    for (let i = 0; i < values.length; i++) sum += values[i] - origin;
  }
  return origin + sum / (weights ? sumOf(weights) : values.length);
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** The weighted sums of the squares of a column about `mean`, and of its products with y. */
export function sumsAbout(
  mean: number,
  column: Float64Array,
  y: Float64Array,
  weights: Float64Array | null,
): { squares: number; products: number } {
  let squares = 0;
  let products = 0;
  for (let i = 0; i < column.length; i++) {
    const gap = column[i] - mean;
    const weighted = weights === null ? gap : weights[i] * gap;
    squares += weighted * gap;
    products += weighted * y[i];
  }
  return { squares, products };
}

/** A + B + factor·vvᵀ. */
function addProducts(a: Matrix, b: Matrix, factor: number, v: Float64Array): Matrix {
  const size = v.length;
  const sum = zeros(size, size);
  const [left, right, data] = [a.data, b.data, sum.data];
  for (let j = 0; j < size; j++) {
    const scale = factor * v[j];
    for (let i = 0, at = j * size; i < size; i++, at++) {
      data[at] = left[at] + right[at] + scale * v[i];
    }
  }
  return sum;
}

/** Passes on the sum of squares of a column of x, or with null of y, unless it overflowed. */
export function checkSquares(squares: number, column: number | null): number {
  if (Number.isFinite(squares)) return squares;
  const name = column === null ? "y" : `column ${column} of x`;
  throw new ForesailError("INVALID_DATA", `The squares of ${name} overflow. Scale it down.`);
}
