import { warn } from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";

/** Keeps a product such as 100 × 0.07 from being rounded up to the next rank. */
const ROUNDING_SLACK = 1e-9;
/** More scores than this are thinned evenly, which keeps a saved model small. */
const MOST_SCORES = 4001;

export interface Scores {
  /** Each error over its scale, with its sign, in rising order. */
  readonly scores: Float64Array;
  /** How many different rows the errors come from. Most are scored from several origins. */
  readonly rowCount: number;
}

/** How far the bounds lie from the forecast, in scales. */
export interface Reach {
  readonly below: number;
  readonly above: number;
}

export function sortedScores(scaledErrors: Float64Array): Float64Array {
  const sorted = scaledErrors.toSorted();
  if (sorted.length <= MOST_SCORES) return sorted;
  const stride = (sorted.length - 1) / (MOST_SCORES - 1);
  return Float64Array.from({ length: MOST_SCORES }, (_, rank) => sorted[Math.round(rank * stride)]);
}

/**
 * The size at rank ⌈(n + 1) × coverage⌉ of n. Errors on one row from different origins are far from
 * independent, so n counts rows, and the rank is carried over to the scores as a share. `skew` moves
 * each bound towards the spread on its side of the median: a bias in backtests seldom lasts.
 */
export function reachAt({ scores, rowCount }: Scores, coverage: number, skew: number): Reach {
  const wanted = Math.max(1, Math.ceil((rowCount + 1) * coverage - ROUNDING_SLACK));
  const stretch = wanted > rowCount ? stretchFor(coverage, rowCount) : 1;
  const share = Math.min(wanted, rowCount) / rowCount;
  const size = atShare(scores.map(Math.abs).sort(), share);
  const median = atShare(scores, 0.5);
  const towards = (spread: number): number => stretch * (size + skew * (spread - size));
  return {
    below: towards(median - atShare(scores, (1 - share) / 2)),
    above: towards(atShare(scores, (1 + share) / 2) - median),
  };
}

function atShare(sorted: Float64Array, share: number): number {
  return sorted[Math.max(1, Math.ceil(share * sorted.length - ROUNDING_SLACK)) - 1];
}

function stretchFor(coverage: number, rowCount: number): number {
  const needed = Math.ceil(coverage / (1 - coverage) - ROUNDING_SLACK);
  warn(
    "TOO_FEW_ERRORS",
    `A coverage of ${coverage} needs errors on ${needed} rows, and the backtests scored ` +
      `${rowCount}, so the largest error is stretched as if errors were normal. Ask for a lower ` +
      "coverage, or use more data or more refits.",
  );
  const normalScore = (share: number): number => normalQuantile((1 + share) / 2);
  return normalScore(coverage) / normalScore(rowCount / (rowCount + 1));
}
