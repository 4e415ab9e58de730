const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

/**
 * A number from 0 to below 1 for each index, such that any run of them is spread evenly. An even
 * stride could keep time with a season, and the golden ratio keeps time with nothing.
 */
export function goldenShare(index: number): number {
  return (index * GOLDEN_FRACTION) % 1;
}
