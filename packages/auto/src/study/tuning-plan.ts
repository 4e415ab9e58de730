import { type Component, ForesailError, hash, type Registry } from "@foresail/core";
import type { Candidate } from "@foresail/model-selection";
import { readAxes } from "@foresail/model-selection/internal";
import type { Observation, Sampler, SearchSpace } from "../samplers/sampler.js";
import { type AnyModel, adaptTo, agreedHorizon } from "../scoring/any-model.js";
import { directionOf, type TestBed } from "../scoring/test-bed.js";
import type { StoredTrial } from "../storage/study-storage.js";
import { type Plan, type Proposal, propose } from "./plan.js";
import { digestOf } from "./terms.js";
import { paramsOf } from "./trial.js";

export interface TuningTask {
  readonly name: string;
  readonly model: AnyModel;
  readonly space: SearchSpace;
  readonly sampler: Sampler;
  /** Whether the first trial is the model as it is, so that tuning cannot lose. */
  readonly triesModelFirst: boolean;
}

/** Checks a space against a model. Without one, it is the ranges that the model's steps declare. */
export function spaceFor(model: Component, stated: object | null): SearchSpace {
  const axes = readAxes(model, stated ?? model.searchSpace());
  return Object.fromEntries(axes.map(({ address, choices }) => [address, choices]));
}

export function tuningPlan(task: TuningTask, bed: TestBed, registry: Registry): Plan {
  const { name, model, space, sampler } = task;
  const sign = directionOf(bed) === "lower" ? 1 : -1;
  const decoded = new WeakMap<StoredTrial, Candidate>();
  const observe = (trial: StoredTrial, isShown: boolean): Observation => {
    const params = decoded.get(trial) ?? paramsOf(trial, registry);
    decoded.set(trial, params);
    return { params, loss: isShown && trial.score !== null ? sign * trial.score : null };
  };

  return (study) => {
    const number = study.nextNumber;
    if (number === 0 && task.triesModelFirst) {
      return propose(name, adaptTo(bed, model), valuesIn(model, space));
    }
    // Scores that happen to be in early are hidden, or the draw would depend on the workers' speed.
    const shown = sampler.waitsFor(number);
    if (study.settledCount < Math.min(shown, number)) return "wait";
    const earlier = study.trials
      .slice(0, number)
      .map((trial) => observe(trial, trial.number < shown));
    const params = sampler.sample(space, earlier);
    return params === null ? "done" : proposalFor(params, task, bed);
  };
}

function valuesIn(model: Component, space: SearchSpace): Candidate {
  const values = Object.entries(model.getParams());
  return Object.fromEntries(values.filter(([address]) => Object.hasOwn(space, address)));
}

function proposalFor(params: Candidate, { name, model }: TuningTask, bed: TestBed): Proposal {
  const addressable: Component = model;
  try {
    const drawn = addressable.clone(params) as AnyModel;
    agreedHorizon(bed.horizon, [drawn]);
    return propose(name, adaptTo(bed, drawn), params);
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
    return { name, params, model: error, hash: digestOf([hash(model), params]) };
  }
}
