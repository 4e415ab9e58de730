export { Auto, type AutoOptions } from "./auto.js";
export { autoEntries } from "./entries.js";
export type { AutoFitOptions, StudyProgress, TuneFitOptions } from "./fit-options.js";
export type { Pipelines, Pool, PoolRequest } from "./pool.js";
export { GridSampler, type GridSamplerOptions } from "./samplers/grid-sampler.js";
export { RandomSampler, type RandomSamplerOptions } from "./samplers/random-sampler.js";
export type { Observation, Sampler, SearchSpace } from "./samplers/sampler.js";
export { TpeSampler, type TpeSamplerOptions } from "./samplers/tpe-sampler.js";
export type { AnyModel } from "./scoring/any-model.js";
export type { FoldResult } from "./scoring/backtest-series.js";
export type { SeriesScores, TrialResult } from "./scoring/run-trial.js";
export { type ScoreTrialOptions, scoreTrial } from "./scoring/score-trial.js";
export type { ScoringOptions } from "./scoring/scoring-options.js";
export { MemoryStorage } from "./storage/memory-storage.js";
export type {
  StoredStudy,
  StoredTrial,
  StudyStorage,
  TrialError,
  TrialState,
} from "./storage/study-storage.js";
export type { StudyResult } from "./study/outcome.js";
export type { Trial } from "./study/trial.js";
export type { StudyOptions } from "./study-options.js";
export { Tune, type TuneOptions } from "./tune.js";
