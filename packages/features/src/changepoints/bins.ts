import type { Frame } from "@foresail/core";
import { DAY, dayNumber } from "@foresail/core/internal";

export interface Bins {
  /** The wall-clock time at which each bin starts. */
  readonly times: Float64Array;
  readonly means: Float64Array;
}

/**
 * Averages the target in bins of `width` milliseconds, from midnight of the first day. Empty bins
 * are left out. With no width, each known value is a bin.
 */
export function binTarget(frame: Frame, width: number | null): Bins {
  const wallTimes = frame.wallTime();
  const midnight = dayNumber(wallTimes[0]) * DAY;
  const bins = new Map<number, { sum: number; count: number }>();
  frame.targetValues().forEach((value, row) => {
    if (Number.isNaN(value)) return;
    const time = wallTimes[row];
    const start = width === null ? time : time - ((time - midnight) % width);
    const bin = bins.get(start) ?? { sum: 0, count: 0 };
    bin.sum += value;
    bin.count++;
    bins.set(start, bin);
  });
  return {
    times: Float64Array.from(bins.keys()),
    means: Float64Array.from(bins.values(), ({ sum, count }) => sum / count),
  };
}
