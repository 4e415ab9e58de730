import { type ParamValues, param, type RegistryEntry } from "@foresail/core";
import { Param } from "@foresail/core/internal";
import type { Runner } from "@foresail/model-selection";
import { runnerParam } from "@foresail/model-selection/internal";
import type { Sampler } from "./samplers/sampler.js";
import { TpeSampler } from "./samplers/tpe-sampler.js";
import { type ScoringOptions, scoringParams } from "./scoring/scoring-options.js";
import { MemoryStorage } from "./storage/memory-storage.js";
import type { StudyStorage } from "./storage/study-storage.js";

/** The options that Auto and Tune share. */
export interface StudyOptions extends ScoringOptions {
  /** The name to store the trials under. By default it follows from the data and the settings. */
  readonly experimentFolder?: string;
  /** Where the trials run. The default is this thread. */
  readonly runner?: Runner;
  /** Where the trials are kept. The default is this object's own memory. */
  readonly storage?: StudyStorage;
  /** Draws the values to tune with. The default is `new TpeSampler()`. */
  readonly sampler?: Sampler;
  /** Classes and functions that stored trials hold, beyond those in the pipelines given here. */
  readonly entries?: Iterable<RegistryEntry>;
}

/** Accepts any object that has the method. */
export function objectWith<Value>(method: keyof Value, form: string): Param<Value> {
  return new Param<Value>({
    forms: [form],
    matches: (value) =>
      typeof value === "object" && typeof (value as Value)?.[method] === "function",
    read: (value) => value as Value,
  });
}

export const studyParams = {
  ...scoringParams,
  experimentFolder: param
    .string()
    .check("not be empty", (name) => name !== "")
    .orNull(),
  runner: runnerParam,
  storage: objectWith<StudyStorage>("startTrial", "a storage, once its promise is awaited").default(
    () => new MemoryStorage(),
  ),
  sampler: objectWith<Sampler>("sample", "a sampler").default(() => new TpeSampler()),
  entries: objectWith<Iterable<RegistryEntry>>(Symbol.iterator, "a list of entries").default([]),
};

export type StudySettings = ParamValues<typeof studyParams>;
