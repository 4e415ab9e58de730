import type { Tuning } from "@foresail/core";
import type { Candidate } from "@foresail/model-selection";

/** For each address, a range of numbers or a list of choices. A choice may be a list or a step. */
export type SearchSpace = Readonly<Record<string, Tuning>>;

/** An earlier trial, as a sampler sees it. */
export interface Observation {
  /** They may lack an address of the space, or hold a value that lies outside it. */
  readonly params: Candidate;
  /** Lower is better. Null if the trial failed, or is not among those that the sampler waits for. */
  readonly loss: number | null;
}

/**
 * Chooses the values of each trial. It keeps nothing between calls, so a study takes the same course
 * whether or not it was stopped on the way, and however many workers or processes run it.
 */
export interface Sampler {
  /** Its kind and settings. Samplers with one id must make the same choices. */
  readonly id: string;
  /** How many of the first trials must have ended before the trial of this number is drawn. */
  waitsFor(number: number): number;
  /** The values of the trial that follows `earlier`, or null if none are left to try. */
  sample(space: SearchSpace, earlier: readonly Observation[]): Candidate | null;
}
