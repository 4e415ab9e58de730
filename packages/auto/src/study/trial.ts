import { load, type Registry } from "@foresail/core";
import { decode } from "@foresail/core/internal";
import type { Candidate } from "@foresail/model-selection";
import type { AnyModel } from "../scoring/any-model.js";
import type { StoredTrial } from "../storage/study-storage.js";

/** One row of a search's summary. */
export interface Trial extends Omit<StoredTrial, "pipeline" | "params"> {
  readonly study: string;
  /** The values that tuning drew, by address. A trial of the pool has none. */
  readonly params: Candidate;
  /** A new unfitted copy at each reading, or null if the drawn values did not go together. */
  readonly pipeline: AnyModel | null;
}

export function trialFrom(stored: StoredTrial, study: string, registry: Registry): Trial {
  const { pipeline, params: _, ...fields } = stored;
  return {
    study,
    ...fields,
    params: paramsOf(stored, registry),
    get pipeline() {
      return pipeline === null ? null : (load(pipeline, registry) as AnyModel);
    },
  };
}

export function paramsOf({ params }: StoredTrial, registry: Registry): Candidate {
  return decode(JSON.parse(params), registry) as Candidate;
}

/** Whether a trial was stopped at a shorter time limit than the present one, which may be none. */
export function deservesMoreTime(
  { error, elapsedTime }: StoredTrial,
  limit: number | null,
): boolean {
  return error?.code === "TIMED_OUT" && elapsedTime !== null && elapsedTime < (limit ?? Infinity);
}

/** The complete trials, the first of each pipeline, best first. A tie goes to the earlier. */
export function rank<Row extends Pick<StoredTrial, "hash" | "score">>(
  trials: readonly Row[],
  better: string,
): Row[] {
  const firsts = new Map<string, Row>();
  for (const trial of trials) {
    if (trial.score !== null && !firsts.has(trial.hash)) firsts.set(trial.hash, trial);
  }
  const sign = better === "higher" ? -1 : 1;
  return [...firsts.values()].sort((a, b) => sign * ((a.score ?? 0) - (b.score ?? 0)));
}
