import { mean, quantileSorted } from "simple-statistics";
import { type Sample, varies } from "../sample.js";

/** A score below `low` or above `high` marks an outlier. */
export interface Fences {
  readonly low: number;
  readonly high: number;
}

/** Without any spread there is no telling what is far, so nothing is. */
const OPEN: Fences = { low: -Infinity, high: Infinity };

export function isOutside(score: number, { low, high }: Fences): boolean {
  return score < low || score > high;
}

/** `cutoff` standard deviations on either side of the mean. */
export function zScoreFences(
  scores: Sample,
  cutoff: number,
  deviationOf: (scores: Sample) => number,
): Fences {
  if (!varies(scores)) return OPEN;
  const center = mean(scores);
  const reach = cutoff * deviationOf(scores);
  return { low: center - reach, high: center + reach };
}

/** `cutoff` interquartile ranges beyond the quartiles. */
export function tukeyFences(scores: Sample, cutoff: number): Fences {
  const { low, high } = tailFences(scores, 50);
  if (low === high) return OPEN;
  const reach = cutoff * (high - low);
  return { low: low - reach, high: high + reach };
}

/** Leaves `percent` of the scores outside, half in each tail. */
export function tailFences(scores: Sample, percent: number): Fences {
  if (scores.length === 0) return OPEN;
  const tail = percent / 200;
  return { low: quantileSorted(scores, tail), high: quantileSorted(scores, 1 - tail) };
}
