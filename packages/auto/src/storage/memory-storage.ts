import type { StoredStudy, StoredTrial, StudyStorage } from "./study-storage.js";

/** Keeps studies for as long as this object lives. */
export class MemoryStorage implements StudyStorage {
  readonly #studies = new Map<string, StoredStudy>();
  readonly #trials = new Map<string, Map<number, StoredTrial>>();

  async addStudy(study: StoredStudy): Promise<StoredStudy> {
    const stored = this.#studies.get(study.name) ?? study;
    this.#studies.set(study.name, stored);
    return stored;
  }

  async studies(): Promise<StoredStudy[]> {
    return [...this.#studies.values()];
  }

  async trials(study: string, from = 0): Promise<StoredTrial[]> {
    const trials = [...this.#trialsOf(study).values()];
    return trials.filter(({ number }) => number >= from).sort((a, b) => a.number - b.number);
  }

  async startTrial(study: string, trial: StoredTrial): Promise<boolean> {
    const trials = this.#trialsOf(study);
    if (trials.has(trial.number)) return false;
    trials.set(trial.number, trial);
    return true;
  }

  async endTrial(study: string, trial: StoredTrial): Promise<void> {
    const trials = this.#trialsOf(study);
    const state = trials.get(trial.number)?.state ?? "running";
    if (state === "running") trials.set(trial.number, trial);
  }

  async dropTrial(study: string, number: number): Promise<void> {
    const trials = this.#trialsOf(study);
    if (trials.get(number)?.state === "running") trials.delete(number);
  }

  /** There never are any: whoever starts a trial here lives as long as the storage. */
  async dropAbandonedTrials(_study: string): Promise<void> {}

  #trialsOf(study: string): Map<number, StoredTrial> {
    const trials = this.#trials.get(study) ?? new Map<number, StoredTrial>();
    this.#trials.set(study, trials);
    return trials;
  }
}
