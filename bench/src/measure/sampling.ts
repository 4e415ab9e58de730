import type { Failure } from "./process.js";

/** How many processes are started for one figure. */
export interface Sampling {
  readonly most: number;
  /** No more are started after this long. */
  readonly seconds: number;
}

/** Measures at least once, and gives up at the first failure. */
export function sample<Sample extends object>(
  measure: () => Sample | Failure,
  { most, seconds }: Sampling,
): Sample[] | Failure {
  const end = performance.now() + 1000 * seconds;
  const samples: Sample[] = [];
  do {
    const next = measure();
    if (isFailure(next)) return next;
    samples.push(next);
  } while (samples.length < most && performance.now() < end);
  return samples;
}

export function isFailure(outcome: object): outcome is Failure {
  return "failure" in outcome;
}
