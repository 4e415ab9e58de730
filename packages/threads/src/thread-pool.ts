import { ForesailError } from "@foresail/core";
import { failureReply } from "@foresail/model-selection/internal";
import { type ModuleName, resolveModules } from "./resolve-modules.js";
import type { Outcome, ThreadJob } from "./thread.js";
import { closedError, ThreadLender } from "./thread-lender.js";

const MOST_DEATHS = 3;
const KEEP_ALIVE_MS = 60_000;

/** Runs jobs, given as text, on threads. It keeps the process alive only while a call waits. */
export class ThreadPool {
  /** The most jobs that run at once. Others wait their turn. */
  readonly size: number;
  readonly #lender: ThreadLender;

  /** A pool whose threads have all loaded the modules. */
  static async start(threads: number, modules: readonly ModuleName[]): Promise<ThreadPool> {
    const pool = new ThreadPool(threads, await resolveModules(modules));
    try {
      const loans = Array.from({ length: threads }, () => pool.#lender.borrow());
      for (const thread of await keepingAlive(Promise.all(loans))) pool.#lender.giveBack(thread);
      return pool;
    } catch (error) {
      await pool.close();
      throw error;
    }
  }

  /** A pool that starts its threads as jobs need them. */
  constructor(size: number, moduleUrls: readonly string[]) {
    this.size = size;
    this.#lender = new ThreadLender(size, moduleUrls);
  }

  /** Starts threads ahead of their jobs, and resolves once one is free. It lets the process end. */
  async warmUp(threads: number): Promise<void> {
    const loans = Array.from({ length: threads }, () => this.#lender.borrow());
    await Promise.race(loans.map(async (loan) => this.#lender.giveBack(await loan)));
  }

  /** The text of the job's reply. Rejects if it is aborted, or no thread can be had. */
  run(job: ThreadJob): Promise<string> {
    return keepingAlive(this.#runWithRetries(job));
  }

  /** Ends the threads. Jobs that have not ended reject. */
  close(): Promise<void> {
    return keepingAlive(this.#lender.close());
  }

  async #runWithRetries(job: ThreadJob): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      const outcome = await this.#attempt(job);
      if (outcome.type === "replied") return outcome.replyText;
      if (outcome.type === "timedOut") {
        const reason = `The job was stopped at its time limit of ${job.jobTimeout} s.`;
        return failureReply(new ForesailError("TIMED_OUT", reason));
      }
      if (this.#lender.isClosed) throw closedError();
      if (attempt === MOST_DEATHS) {
        const reason = `The job's thread died ${MOST_DEATHS} times. The last cause: ${outcome.reason}`;
        return failureReply(new ForesailError("WORKER_FAILED", reason));
      }
    }
  }

  async #attempt(job: ThreadJob): Promise<Outcome> {
    const thread = await this.#lender.borrow(job.signal);
    try {
      return await thread.run(job);
    } finally {
      this.#lender.giveBack(thread);
    }
  }
}

function keepingAlive<Result>(work: Promise<Result>): Promise<Result> {
  const timer = setInterval(() => {}, KEEP_ALIVE_MS);
  return work.finally(() => clearInterval(timer));
}
