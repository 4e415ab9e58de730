/** A job this long would keep threads waiting for longer than they take to load. */
const LONG_JOB_SECONDS = 0.25;

interface HandoverOptions {
  /** The seconds of work that repay starting threads. */
  readonly startAfter: number;
  /** The number of jobs, if it is known. */
  readonly jobCount: number | undefined;
  /** Starts threads for this many jobs, and settles once one is ready or none can be. */
  warmUp(jobsLeft: number): Promise<void>;
}

/** Watches jobs run in the calling thread, and tells when the rest should go to threads. */
export class Handover {
  readonly #options: HandoverOptions;
  #jobsDone = 0;
  #firstSeconds = 0;
  #totalSeconds = 0;
  #isWarmingUp = false;
  #isDue = false;

  constructor(options: HandoverOptions) {
    this.#options = options;
  }

  get isDue(): boolean {
    return this.#isDue;
  }

  get jobsDone(): number {
    return this.#jobsDone;
  }

  record(seconds: number): void {
    if (this.#jobsDone === 0) this.#firstSeconds = seconds;
    this.#jobsDone += 1;
    this.#totalSeconds += seconds;
    if (this.#isWarmingUp || !this.#threadsWouldRepay()) return;
    this.#isWarmingUp = true;
    const makeDue = (): void => {
      this.#isDue = true;
    };
    if (seconds > LONG_JOB_SECONDS) makeDue();
    // If the threads cannot load, the first job that is sent to them says why.
    else this.#options.warmUp(this.#jobsLeft).then(makeDue, makeDue);
  }

  get #jobsLeft(): number {
    return (this.#options.jobCount ?? Infinity) - this.#jobsDone;
  }

  #threadsWouldRepay(): boolean {
    const { startAfter, jobCount } = this.#options;
    if (this.#jobsLeft < 2) return false;
    // The first job pays for compiling the code, so it says little of the others.
    if (jobCount === undefined || this.#jobsDone === 1) return this.#totalSeconds > startAfter;
    const meanSeconds = (this.#totalSeconds - this.#firstSeconds) / (this.#jobsDone - 1);
    return meanSeconds * this.#jobsLeft > startAfter;
  }
}
