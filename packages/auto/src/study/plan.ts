import { type ForesailError, hash, save } from "@foresail/core";
import { encode } from "@foresail/core/internal";
import type { Candidate } from "@foresail/model-selection";
import type { AnyModel } from "../scoring/any-model.js";
import type { StoredTrial } from "../storage/study-storage.js";
import type { Study } from "./study.js";
import { deservesMoreTime } from "./trial.js";

/** A pipeline to try or, if the values that were drawn make none, the reason. */
export interface Proposal {
  readonly name: string;
  readonly params: Candidate;
  readonly hash: string;
  readonly model: AnyModel | ForesailError;
}

/** Says what a study's next trial is, that it rests on one still running, or that there is none. */
export type Plan = (study: Study) => Proposal | "wait" | "done";

export function propose(name: string, model: AnyModel, params: Candidate = {}): Proposal {
  return { name, params, model, hash: hash(model) };
}

/** Each pipeline once, in the order given. */
export function poolPlan(pool: readonly Proposal[], trialTimeout: number | null): Plan {
  return (study) => {
    const standing = study.trials.filter((trial) => !deservesMoreTime(trial, trialTimeout));
    const tried = new Set(standing.map((trial) => trial.hash));
    return pool.find((proposal) => !tried.has(proposal.hash)) ?? "done";
  };
}

export function runningTrial(number: number, { name, params, hash, model }: Proposal): StoredTrial {
  return {
    number,
    state: "running",
    name,
    hash,
    pipeline: model instanceof Error ? null : save(model),
    params: JSON.stringify(encode(params, { withState: false })),
    score: null,
    metrics: {},
    elapsedTime: null,
    error: null,
    warnings: [],
  };
}
