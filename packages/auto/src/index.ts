export { GridSampler, type GridSamplerOptions } from "./samplers/grid-sampler.js";
export { RandomSampler, type RandomSamplerOptions } from "./samplers/random-sampler.js";
export type { Observation, Sampler, SearchSpace } from "./samplers/sampler.js";
export { TpeSampler, type TpeSamplerOptions } from "./samplers/tpe-sampler.js";
export { MemoryStorage } from "./storage/memory-storage.js";
export type {
  StoredStudy,
  StoredTrial,
  StudyStorage,
  TrialError,
  TrialState,
} from "./storage/study-storage.js";
