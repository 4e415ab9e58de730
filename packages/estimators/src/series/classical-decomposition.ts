import { interpolate } from "@foresail/transformers/internal";

export type Combination = "additive" | "multiplicative";

/**
 * The effect of each row of a cycle: the mean of its differences from, or ratios to, a centred
 * moving average. The effects average 0, or 1. A row of the cycle that is never known has none.
 */
export function seasonalEffects(y: Float64Array, season: number, kind: Combination): Float64Array {
  const scales = kind === "multiplicative";
  const filled = interpolate(y);
  const reach = Math.floor(season / 2);
  const sums = new Float64Array(season);
  const counts = new Float64Array(season);

  let window = filled.subarray(0, 2 * reach).reduce((sum, value) => sum + value, 0);
  for (let row = reach; row < y.length - reach; row++) {
    const first = filled[row - reach];
    const last = filled[row + reach];
    window += last;
    // The window of an even season is a row too long, so its ends count half.
    const average = (season % 2 === 0 ? window - (first + last) / 2 : window) / season;
    window -= first;
    if (Number.isNaN(y[row])) continue;
    sums[row % season] += scales ? y[row] / average : y[row] - average;
    counts[row % season]++;
  }

  const effects = sums.map((sum, phase) => (counts[phase] > 0 ? sum / counts[phase] : +scales));
  const mean = effects.reduce((sum, effect) => sum + effect, 0) / season;
  return effects.map((effect) => (scales ? effect / mean : effect - mean));
}

/** A series without its seasonal effects, the first of which is that of its first row. */
export function seasonallyAdjusted(
  y: Float64Array,
  effects: Float64Array,
  kind: Combination | "none",
): Float64Array {
  return y.map((value, row) => {
    const effect = effects[row % effects.length];
    return kind === "multiplicative" ? value / effect : value - effect;
  });
}
