export type { Observation, Sampler, SearchSpace } from "./samplers/sampler.js";
export { MemoryStorage } from "./storage/memory-storage.js";
export type {
  StoredStudy,
  StoredTrial,
  StudyStorage,
  TrialError,
  TrialState,
} from "./storage/study-storage.js";
