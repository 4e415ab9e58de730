import { meanOf } from "@foresail/regression/internal";

/** What the oldest row counts for, beside the newest. */
const OLDEST_WEIGHT = 0.7;
/** The mean absolute errors past which a row's pull stops growing: 1.5 deviations of normal noise. */
const OUTLYING = 1.9;

export function recencyWeights(recency: Float64Array): Float64Array {
  return recency.map((share) => OLDEST_WEIGHT ** (1 - share));
}

/** Lowers the weights of the rows with large errors, as Huber's loss does. */
export function robustWeights(weights: Float64Array, errors: Float64Array): Float64Array {
  const sizes = new Float64Array(errors.length);
  for (let row = 0; row < sizes.length; row++) sizes[row] = Math.abs(errors[row]);
  const limit = OUTLYING * meanOf(sizes, weights);
  if (limit === 0) return weights;
  const lowered = weights.slice();
  for (let row = 0; row < sizes.length; row++) lowered[row] *= Math.min(1, limit / sizes[row]);
  return lowered;
}

export function meanSquareAbout(
  center: number,
  values: Float64Array,
  weights: Float64Array | null,
): number {
  const squares = new Float64Array(values.length);
  for (let row = 0; row < squares.length; row++) squares[row] = (values[row] - center) ** 2;
  return meanOf(squares, weights);
}
