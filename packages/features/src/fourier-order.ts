import type { Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { averageBy, type Bins, binValues } from "./bins.js";
import { type Moment, mapMoments } from "./calendar/moment.js";
import { type NumericFeature, quarterOf } from "./calendar/numeric-features.js";
import { numericTimeFeature } from "./calendar/time-feature.js";
import { estimatorCalled, fitColumns, predictFrom } from "./column-fit.js";
import type { Fourier } from "./fourier.js";
import { waves } from "./waves.js";

/** Calendar weeks, bins of so many milliseconds, or nothing. */
type Averaging = "week" | number | null;

interface Search {
  /** A number that the moments of one turn of the cycle share. */
  readonly turn: (moment: Moment) => number;
  /** What is averaged over, to hide the shorter cycles. */
  readonly averaging: Averaging;
  readonly position: NumericFeature;
  readonly length: number;
  readonly largestOrder: number;
}

const sundayOf = ({ day, weekday }: Moment): number => (day + 7 - weekday) * DAY;

const SEARCHES: Readonly<Record<Fourier["params"]["period"], Search>> = {
  day: { turn: (m) => m.day, averaging: null, position: "tod", length: 24, largestOrder: 15 },
  week: { turn: sundayOf, averaging: null, position: "tow", length: 7, largestOrder: 5 },
  month: {
    turn: (m) => 12 * m.year + m.month,
    averaging: DAY,
    position: "tom",
    length: 1,
    largestOrder: 10,
  },
  quarter: {
    turn: (m) => 4 * m.year + quarterOf(m),
    averaging: "week",
    position: "toq",
    length: 1,
    largestOrder: 10,
  },
  year: {
    turn: (m) => m.year,
    averaging: "week",
    position: "toy",
    length: 1,
    largestOrder: 30,
  },
};

/**
 * The number of harmonics, from 1, with which a cycle's waves fit the target at the least BIC. Each
 * turn of the cycle has its own mean taken off first, which removes the trend.
 */
export function inferFourierOrder(
  frame: Frame,
  period: keyof typeof SEARCHES,
  averaging: Averaging = SEARCHES[period].averaging,
): number {
  const { turn, position, length, largestOrder } = SEARCHES[period];
  const wallTimes = frame.wallTime();
  const deviations = lessGroupMeans(mapMoments(wallTimes, turn), frame.targetValues());
  const { times, means } = average(wallTimes, deviations, averaging);
  if (means.length === 0) return 1;

  const columns = waves(numericTimeFeature(position, times, 0), length, largestOrder);
  const scores = Array.from({ length: largestOrder }, (_, index) =>
    bic(columns.slice(0, 2 * (index + 1)), means),
  );
  return scores.indexOf(Math.min(...scores)) + 1;
}

function lessGroupMeans(groups: Float64Array, values: Float64Array): Float64Array {
  const { times, means } = averageBy(groups, values);
  const meanOf = new Map(Array.from(times, (group, index) => [group, means[index]]));
  return values.map((value, row) => value - (meanOf.get(groups[row]) ?? NaN));
}

function average(wallTimes: Float64Array, values: Float64Array, averaging: Averaging): Bins {
  if (averaging === "week") return averageBy(mapMoments(wallTimes, sundayOf), values);
  return binValues(wallTimes, values, averaging);
}

function bic(columns: readonly Float64Array[], y: Float64Array): number {
  const fitted = predictFrom(fitColumns(estimatorCalled("ridge"), columns, y), columns);
  const squares = y.reduce((sum, value, row) => sum + (value - fitted[row]) ** 2, 0);
  return y.length * Math.log(squares / y.length) + columns.length * Math.log(y.length);
}
