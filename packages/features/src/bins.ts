import { DAY, dayNumber } from "@foresail/core/internal";

export interface Bins {
  /** The wall-clock time that each bin is dated by. */
  readonly times: Float64Array;
  readonly means: Float64Array;
}

/**
 * Averages values in bins of `width` milliseconds, from midnight of the first day, each dated by
 * its start. With no width, each known value is a bin.
 */
export function binValues(
  wallTimes: Float64Array,
  values: Float64Array,
  width: number | null,
): Bins {
  if (width === null) return averageBy(wallTimes, values);
  const midnight = dayNumber(wallTimes[0]) * DAY;
  const starts = wallTimes.map((time) => time - ((time - midnight) % width));
  return averageBy(starts, values);
}

/** Averages the known values that share a time. A time with none is left out. */
export function averageBy(times: Float64Array, values: Float64Array): Bins {
  const bins = new Map<number, { sum: number; count: number }>();
  values.forEach((value, row) => {
    if (Number.isNaN(value)) return;
    const bin = bins.get(times[row]) ?? { sum: 0, count: 0 };
    bin.sum += value;
    bin.count++;
    bins.set(times[row], bin);
  });
  return {
    times: Float64Array.from(bins.keys()),
    means: Float64Array.from(bins.values(), ({ sum, count }) => sum / count),
  };
}
