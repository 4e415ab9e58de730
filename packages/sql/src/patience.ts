const TICK_MILLISECONDS = 50;
/** The share of the usual patience that is left for calls that closely follow an outage. */
const SHARE_AFTER_OUTAGE = 0.1;

type Work<Result> = (signal: AbortSignal) => Promise<Result>;

/**
 * Runs work, and aborts its signal once it has waited for so many seconds. Time is counted in a
 * timer's ticks, so a blocked event loop costs one tick however long it lasts. The timer also keeps
 * the process alive meanwhile.
 */
export async function withPatience<Result>(
  seconds: number,
  work: Work<Result>,
  isProgressing: () => boolean = () => false,
): Promise<Result> {
  const controller = new AbortController();
  let ticksLeft = (seconds * 1000) / TICK_MILLISECONDS;
  const timer = setInterval(() => {
    if (!isProgressing()) ticksLeft -= 1;
    if (ticksLeft < 0) controller.abort();
  }, TICK_MILLISECONDS);
  try {
    return await work(controller.signal);
  } finally {
    clearInterval(timer);
  }
}

/**
 * Runs calls one at a time. One outage is waited out only once: the calls queued behind fail with
 * it, and those that soon follow, such as a failed search's tidying up, get little patience.
 */
export class PatientQueue {
  readonly #seconds: number;
  readonly #isProgressing: (() => boolean) | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #outage: { readonly error: unknown } | undefined;
  #impatientUntil = 0;

  constructor(seconds: number, isProgressing?: () => boolean) {
    this.#seconds = seconds;
    this.#isProgressing = isProgressing;
  }

  run<Result>(work: Work<Result>): Promise<Result> {
    const earlierOutage = this.#outage;
    const result = this.#last.then(() => {
      if (this.#outage !== earlierOutage) throw this.#outage?.error;
      return this.#runNow(work);
    });
    this.#last = result.catch(() => {});
    return result;
  }

  #runNow<Result>(work: Work<Result>): Promise<Result> {
    const isImpatient = performance.now() < this.#impatientUntil;
    const watchedWork = async (signal: AbortSignal): Promise<Result> => {
      try {
        const result = await work(signal);
        this.#impatientUntil = 0;
        return result;
      } catch (error) {
        if (!signal.aborted) throw error;
        this.#outage = { error };
        if (!isImpatient) this.#impatientUntil = performance.now() + this.#seconds * 1000;
        throw error;
      }
    };
    const seconds = this.#seconds * (isImpatient ? SHARE_AFTER_OUTAGE : 1);
    return withPatience(seconds, watchedWork, this.#isProgressing);
  }
}
