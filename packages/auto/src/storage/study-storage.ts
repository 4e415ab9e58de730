import type { ErrorCode, Warning } from "@foresail/core";

/** A named series of trials, all scored in one way on one set of data. */
export interface StoredStudy {
  readonly name: string;
  /** What its scores rest on, such as a digest of the data. A study resumes only if all match. */
  readonly terms: Readonly<Record<string, string>>;
}

export type TrialState = "running" | "complete" | "failed";

export interface TrialError {
  readonly code: ErrorCode;
  readonly message: string;
}

/** One try of one pipeline. It is plain JSON: every number in it is finite. */
export interface StoredTrial {
  /** Its place in its study, from 0. */
  readonly number: number;
  readonly state: TrialState;
  /** The pipeline's name in its pool. */
  readonly name: string;
  readonly hash: string;
  /** The unfitted pipeline as `save` writes it, or null if the drawn values did not go together. */
  readonly pipeline: string | null;
  /** The values that tuning drew, by address, as the text of their encoded form. */
  readonly params: string;
  /** The objective, once the trial is complete. */
  readonly score: number | null;
  /** Every aggregate of every metric, such as `MAE_median`. */
  readonly metrics: Readonly<Record<string, number | null>>;
  /** The seconds that its backtest took, or the limit at which it was stopped. */
  readonly elapsedTime: number | null;
  readonly error: TrialError | null;
  readonly warnings: readonly Warning[];
}

/** Where studies are kept. Any number of searches, in any number of processes, may share one. */
export interface StudyStorage {
  /** Adds a study unless one has its name, and resolves to the one that is then stored. */
  addStudy(study: StoredStudy): Promise<StoredStudy>;
  /** In the order in which they were added. */
  studies(): Promise<StoredStudy[]>;
  /** A study's trials from the number `from` on, by number. An unknown study has none. */
  trials(study: string, from?: number): Promise<StoredTrial[]>;
  /** Adds a running trial unless its number is taken. Of all who try one number, one gets true. */
  startTrial(study: string, trial: StoredTrial): Promise<boolean>;
  /**
   * Stores a complete or failed trial for good, whether its number is running or free. If a trial
   * of that number has already ended, that one stays.
   */
  endTrial(study: string, trial: StoredTrial): Promise<void>;
  /** Frees a number, if its trial is running and was started through this object. */
  dropTrial(study: string, number: number): Promise<void>;
  /** Frees the number of each running trial whose starter has closed its storage, or died. */
  dropAbandonedTrials(study: string): Promise<void>;
}
