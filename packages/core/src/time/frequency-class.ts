import { DAY, HOUR, MINUTE } from "./civil.js";
import type { Frequency } from "./frequency.js";

/** Greykite's coarse classes of frequency, which its automatic choices go by. */
export type FrequencyClass = "minute" | "hour" | "day" | "week" | "month" | "year" | "multiYear";

interface ClassLimits {
  readonly name: FrequencyClass;
  readonly longestStep: number;
  readonly horizon: number;
}

const CLASSES: readonly ClassLimits[] = [
  { name: "minute", longestStep: 10.05 * MINUTE, horizon: 60 },
  { name: "hour", longestStep: 6.05 * HOUR, horizon: 24 },
  { name: "day", longestStep: 2.05 * DAY, horizon: 30 },
  { name: "week", longestStep: 14.35 * DAY, horizon: 12 },
  { name: "month", longestStep: 61.5 * DAY, horizon: 12 },
  { name: "year", longestStep: 368.65 * DAY, horizon: 2 },
  { name: "multiYear", longestStep: Infinity, horizon: 2 },
];

function limitsOf(frequency: Frequency): ClassLimits {
  return CLASSES.filter(({ longestStep }) => frequency.shortestStep <= longestStep)[0];
}

export function frequencyClass(frequency: Frequency): FrequencyClass {
  return limitsOf(frequency).name;
}

/** The horizon to use when none is given: the usual one, but at most half of the history. */
export function defaultHorizon(frequency: Frequency, rowCount: number): number {
  return Math.max(1, Math.min(limitsOf(frequency).horizon, Math.floor(rowCount / 2)));
}
