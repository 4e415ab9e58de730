// With a lag of m, a series is m interleaved ones, its phases, and each is summed by itself.

interface Differencing {
  readonly lag: number;
  /** 1 or 2. */
  readonly order: number;
}

/** Where a phase stood when it was last seen. */
interface PhaseEnd {
  readonly level: number;
  /** Its change in one step. */
  readonly slope: number;
  /** The steps since then, whose values are missing. */
  readonly missed: number;
}

/** What each value would be if its difference were 0. NaN where that takes an unknown value. */
export function carriedForward(values: Float64Array, { lag, order }: Differencing): Float64Array {
  const at = (row: number): number => (row < 0 ? NaN : values[row]);
  return values.map((_, row) =>
    order === 1 ? at(row - lag) : 2 * at(row - lag) - at(row - 2 * lag),
  );
}

/** The values after `history` that have these differences. Missed steps take `usualDifference`. */
export function sumDifferences(
  differences: Float64Array,
  history: Float64Array,
  { lag, order, usualDifference }: Differencing & { readonly usualDifference: number },
): Float64Array {
  const sums = new Float64Array(differences.length);
  for (let phase = 0; phase < Math.min(lag, sums.length); phase++) {
    let { level, slope, missed } = phaseEnd(history, phase, lag);
    for (let row = phase - missed * lag; row < sums.length; row += lag) {
      const difference = row < 0 ? usualDifference : differences[row];
      slope = order === 1 ? difference : slope + difference;
      level += slope;
      if (row >= 0) sums[row] = level;
    }
  }
  return sums;
}

/**
 * The half-widths of the sums, if the errors of the differences are independent, so that their
 * squares add. A missed step is as uncertain as the first one of its phase in the forecast.
 */
export function sumHalfWidths(
  halfWidths: Float64Array,
  history: Float64Array,
  { lag, order }: Differencing,
): Float64Array {
  const sums = new Float64Array(halfWidths.length);
  for (let phase = 0; phase < Math.min(lag, sums.length); phase++) {
    const { missed } = phaseEnd(history, phase, lag);
    let levelVariance = 0;
    let slopeVariance = 0;
    let covariance = 0;
    for (let row = phase - missed * lag; row < sums.length; row += lag) {
      slopeVariance = (order === 1 ? 0 : slopeVariance) + halfWidths[Math.max(row, phase)] ** 2;
      levelVariance += 2 * covariance + slopeVariance;
      if (order === 2) covariance += slopeVariance;
      if (row >= 0) sums[row] = Math.sqrt(levelVariance);
    }
  }
  return sums;
}

/** `phase` counts from the row after the history. One that was never seen takes the last value. */
function phaseEnd(history: Float64Array, phase: number, lag: number): PhaseEnd {
  const knownBefore = (row: number): number => {
    let earlier = row - lag;
    while (earlier >= 0 && Number.isNaN(history[earlier])) earlier -= lag;
    return earlier;
  };
  const next = history.length + phase;
  const last = knownBefore(next);
  if (last < 0) return { level: history.findLast(Number.isFinite) ?? NaN, slope: 0, missed: 0 };
  const previous = knownBefore(last);
  const slope = previous < 0 ? 0 : ((history[last] - history[previous]) * lag) / (last - previous);
  return { level: history[last], slope, missed: (next - last) / lag - 1 };
}
