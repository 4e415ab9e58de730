/** An outlier lies this many usual misses beyond every value that it can be compared with. */
const OUTLIER_DISTANCE = 5;
const USUAL_MISS_SMOOTHING = 0.05;
/** From a noisy series, whose last change tells little, to a smooth one. */
const AGILITIES = [0.05, 0.2, 0.5, 1];
/** In a gap the change from cycle to cycle fades by this share a row. */
const FADING = 0.03;

/** A series in units of its usual change, with a value on its first row. */
export interface Observed {
  /** What fits are scored on. It is NaN in gaps and at outliers. */
  readonly known: Float64Array;
  /** What models read. No row of either depends on any after it. */
  readonly filled: Float64Array;
}

export interface Cleaning {
  readonly seasons: readonly number[];
  /** How fast the change from one cycle to the next is followed, from 0 to 1. */
  readonly agility: number;
}

/** The agility at which the known values are best guessed from those before. */
export function learnAgility(values: Float64Array, seasons: readonly number[]): number {
  const misses = AGILITIES.map((agility) => observe(values, { seasons, agility }).totalMiss);
  return AGILITIES[misses.indexOf(Math.min(...misses))];
}

/** A gap or an outlier takes the value of the cycle before, plus the recent change between cycles. */
export function observe(
  values: Float64Array,
  { seasons, agility }: Cleaning,
): Observed & { readonly totalMiss: number } {
  const [known, filled] = [values.slice(), values.slice()];
  const lags = [1, ...seasons];
  let [rank, change, usualMiss, totalMiss] = [0, 0, 1, 0];
  for (let row = 1; row < values.length; row++) {
    if (row === lags[rank + 1]) [rank, change] = [rank + 1, 0];
    const guess = filled[row - lags[rank]] + change;
    const limit = OUTLIER_DISTANCE * Math.max(usualMiss, 1);
    const miss = Math.abs(values[row] - guess);
    // In the first cycle a seasonal peak cannot be told from an outlier.
    const isSuspect = miss > limit && row >= (seasons[0] ?? 1);
    if (Number.isNaN(miss) || (isSuspect && standsAlone(values, row, lags, limit))) {
      known[row] = NaN;
      filled[row] = guess;
      change *= 1 - FADING;
    } else change += agility * (values[row] - guess);
    if (Number.isNaN(miss)) continue;
    usualMiss += USUAL_MISS_SMOOTHING * (Math.min(miss, limit) - usualMiss);
    totalMiss += Math.min(miss, limit);
  }
  return { known, filled, totalMiss };
}

/**
 * Whether a value is far from the last known one and from its phase in the last two cycles. Those
 * count even if they were outliers, so the second row of a level shift is believed.
 */
function standsAlone(
  values: Float64Array,
  row: number,
  lags: readonly number[],
  limit: number,
): boolean {
  const earlier = lags.flatMap((lag) =>
    lag === 1
      ? [values.subarray(0, row).findLast(Number.isFinite) ?? NaN]
      : [values[row - lag], values[row - 2 * lag]],
  );
  const known = earlier.filter(Number.isFinite);
  return values[row] > Math.max(...known) + limit || values[row] < Math.min(...known) - limit;
}
