/** The coefficients that a descent must visit, as long as it stays near where it starts. */
export interface Screen {
  readonly members: readonly number[];
  /** The others stay at 0 until the fitted values have moved by this much, in Euclidean length. */
  readonly radius: number;
}

interface Position {
  readonly beta: Float64Array;
  /** Xᵀr. */
  readonly correlations: Float64Array;
  /** ‖xⱼ‖². */
  readonly squares: Float64Array;
}

/**
 * A coefficient of 0 stays there while |xⱼᵀr| ≤ l1, and by Cauchy–Schwarz xⱼᵀr moves by at most ‖xⱼ‖
 * times as far as r does. This keeps the columns in use and, of the others, all that are due to
 * enter and at least the `spares` that are nearest to it.
 */
export function screen(position: Position, l1: number, spares: number): Screen {
  const { beta, correlations, squares } = position;
  const slacks = new Float64Array(beta.length);
  let inUse = 0;
  for (let j = 0; j < beta.length; j++) {
    if (beta[j] !== 0) inUse++;
    else if (squares[j] === 0) slacks[j] = Infinity;
    else slacks[j] = Math.max(0, l1 - Math.abs(correlations[j])) / Math.sqrt(squares[j]);
  }
  const limit = slacks.toSorted()[Math.min(inUse + spares, beta.length) - 1];

  const members: number[] = [];
  let radius = Infinity;
  for (let j = 0; j < beta.length; j++) {
    if (slacks[j] > limit) radius = Math.min(radius, slacks[j]);
    else if (squares[j] > 0) members.push(j);
  }
  return { members, radius };
}
