// Guerrero (1993), Time-series analysis supported by power transformations. Journal of
// Forecasting 12, 37–48.

import { mean, sampleStandardDeviation } from "simple-statistics";
import { sampleOf, varies } from "../sample.js";
import { minimizeWithin } from "./minimize-convex.js";

/** The level and the spread of one stretch of a series. */
interface Stretch {
  readonly mean: number;
  readonly deviation: number;
}

/** The whole stretches of `length` rows, counted from the end, that have two values or more. */
export function stretchesOf(values: Float64Array, length: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = values.length % length; start < values.length; start += length) {
    const sample = sampleOf(values.subarray(start, start + length));
    if (sample.length < 2) continue;
    const deviation = varies(sample) ? sampleStandardDeviation(sample) : 0;
    stretches.push({ mean: mean(sample), deviation });
  }
  return stretches;
}

/** The λ with which deviation / mean^(1 − λ) varies least, or null if all do equally well. */
export function guerreroLambda(
  stretches: readonly Stretch[],
  range: readonly [number, number],
): number | null {
  const levels = sampleOf(Float64Array.from(stretches, (each) => each.mean));
  const spreadCount = stretches.filter(({ deviation }) => deviation > 0).length;
  if (!varies(levels) || spreadCount < 2) return null;
  return minimizeWithin((lambda) => {
    const ratios = stretches.map(
      (each) => each.deviation * (each.mean / levels[0]) ** (lambda - 1),
    );
    return sampleStandardDeviation(ratios) / mean(ratios);
  }, range);
}
