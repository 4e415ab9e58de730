import type { StoredStudy, StoredTrial, StudyStorage } from "../storage/study-storage.js";
import { checkTerms } from "./terms.js";

/** How often to look whether another process has ended a trial. */
const POLL_MS = 200;

/** One search's view of a study, to which others may be adding at the same time. */
export class Study {
  readonly name: string;
  readonly #storage: StudyStorage;
  /** The first trials, as far as all have ended. They never change, so they are read once. */
  readonly #settled: StoredTrial[] = [];
  #later: readonly StoredTrial[] = [];
  readonly #own = new Map<number, StoredTrial>();
  #starting: Promise<unknown> = Promise.resolve();
  #isStale = false;
  #wake = (): void => {};

  private constructor(name: string, storage: StudyStorage) {
    this.name = name;
    this.#storage = storage;
  }

  /** Adds the study, or resumes the one of its name if that has the same terms. */
  static async open(wanted: StoredStudy, storage: StudyStorage): Promise<Study> {
    checkTerms(await storage.addStudy(wanted), wanted.terms);
    const study = new Study(wanted.name, storage);
    await study.refresh();
    return study;
  }

  /** By number, as of the last refresh. */
  get trials(): readonly StoredTrial[] {
    return [...this.#settled, ...this.#later];
  }

  /** The number of trials before the first that is running or free. */
  get settledCount(): number {
    return this.#settled.length;
  }

  /** The lowest free number. One that a crash has freed comes before any new one. */
  get nextNumber(): number {
    const start = this.#settled.length;
    const gap = this.#later.findIndex(({ number }, index) => number !== start + index);
    return start + (gap < 0 ? this.#later.length : gap);
  }

  get hasRunningTrials(): boolean {
    return this.#later.some(({ state }) => state === "running");
  }

  async refresh(): Promise<void> {
    this.#isStale = false;
    await this.#storage.dropAbandonedTrials(this.name);
    const own = [...this.#own.values()];
    const stored = await this.#storage.trials(this.name, this.#settled.length);
    // After a lost connection, another process may have taken our trials for abandoned.
    const byNumber = new Map([...own, ...stored].map((trial) => [trial.number, trial]));
    const later = [...byNumber.values()].filter(({ number }) => number >= this.#settled.length);
    later.sort((a, b) => a.number - b.number);
    const isNext = ({ number, state }: StoredTrial, index: number): boolean =>
      number === this.#settled.length + index && state !== "running";
    const unsettled = later.findIndex((trial, index) => !isNext(trial, index));
    for (const trial of later.splice(0, unsettled < 0 ? later.length : unsettled)) {
      this.#settled.push(trial);
    }
    this.#later = later;
  }

  /** Resolves to false if another search has taken the number. */
  start(trial: StoredTrial): Promise<boolean> {
    const starting = this.#storage.startTrial(this.name, trial).then((isOurs) => {
      if (isOurs) this.#own.set(trial.number, trial);
      return isOurs;
    });
    this.#starting = starting;
    return starting;
  }

  async end(trial: StoredTrial): Promise<void> {
    await this.#storage.endTrial(this.name, trial);
    this.#own.delete(trial.number);
    this.#isStale = true;
    this.#wake();
  }

  /** Frees the trials that were started here and will not be ended. */
  async dropOwnTrials(): Promise<void> {
    await Promise.allSettled([this.#starting]);
    const numbers = [...this.#own.keys()];
    this.#own.clear();
    await Promise.all(numbers.map((number) => this.#storage.dropTrial(this.name, number)));
  }

  /** Resolves when a refresh may show something new. */
  async whenStale(): Promise<void> {
    if (this.#isStale) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, POLL_MS);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
