import { commonest, DAY, dateOfDay, dayNumber, timeOfDay } from "@foresail/core/internal";

/** Business days reach 0.8, and a third of the steps may be gaps. */
const LEAST_USUAL_STEPS = 2 / 3;

/**
 * The share of a regular grid that some times fill, up to 1. It is 0 if they keep to no step, or
 * are too few to tell. Their order does not count, nor do repeats or NaN.
 */
export function gridCoverage(wallTimes: Float64Array): number {
  const times = distinctInOrder(wallTimes);
  if (times.length < 3) return 0;
  const points = isMonthly(times) ? times.map(monthNumber) : times;
  const steps = points.subarray(1).map((point, index) => point - points[index]);
  const usual = commonest(steps);
  if (!usual || usual.count < steps.length * LEAST_USUAL_STEPS) return 0;
  const span = points[points.length - 1] - points[0];
  return Math.min(1, (steps.length * usual.value) / span);
}

/** Works in place on one copy, since `filter` would make an object of each number. */
function distinctInOrder(times: Float64Array): Float64Array {
  const sorted = times.toSorted();
  let count = 0;
  for (let index = 0; index < sorted.length; index++) {
    const time = sorted[index];
    if (Number.isFinite(time) && time !== sorted[count - 1]) sorted[count++] = time;
  }
  return sorted.subarray(0, count);
}

/** Whether all times fall at the same point of their months, or all on the last day. */
function isMonthly(times: Float64Array): boolean {
  const dayOfMonth = (time: number): number => dateOfDay(dayNumber(time)).day;
  return [0, DAY].some((shift) =>
    times.every(
      (time) =>
        timeOfDay(time) === timeOfDay(times[0]) &&
        dayOfMonth(time + shift) === dayOfMonth(times[0] + shift),
    ),
  );
}

function monthNumber(time: number): number {
  const { year, month } = dateOfDay(dayNumber(time));
  return year * 12 + month;
}
