import { setMaxListeners } from "node:events";
import { ForesailError } from "@foresail/core";
import { messageOf } from "@foresail/core/internal";
import { failureReply, faultReply } from "@foresail/model-selection/internal";
import type { ThreadPool } from "@foresail/threads/internal";
import { type Job, WaitingError } from "bullmq";
import type { JobData, QueueStore } from "../queue-store.js";
import type { OpenRuns } from "./open-runs.js";

/**
 * A job that kills its worker takes the worker's other jobs with it. So those that have lost this
 * many workers run one at a time, on probation, and only one that then loses another is given up.
 */
const LOSSES_BEFORE_PROBATION = 2;

/** Takes BullMQ's jobs to the threads, and their replies to Redis. */
export class JobProcessor {
  readonly #pool: ThreadPool;
  readonly #store: QueueStore;
  readonly #runs: OpenRuns;
  readonly #leaving = new AbortController();
  #probation: Promise<unknown> = Promise.resolve();

  constructor(pool: ThreadPool, store: QueueStore, runs: OpenRuns) {
    this.#pool = pool;
    this.#store = store;
    this.#runs = runs;
    setMaxListeners(0, this.#leaving.signal);
  }

  async process(job: Job<JobData>): Promise<void> {
    const { run, index } = job.data;
    // A job whose data has expired is still in BullMQ's list.
    if (typeof run !== "string") return;
    const isSuspect = job.stalledCounter >= LOSSES_BEFORE_PROBATION;
    const text = await (isSuspect ? this.#runOnProbation(job) : this.#run(job.data));
    if (text !== undefined) return this.#store.reply(run, { index, text });
    if (!this.#leaving.signal.aborted) return;
    await job.moveToWait(job.token);
    throw new WaitingError();
  }

  /** Stops the jobs that are running, and returns them to the queue. */
  handBack(): void {
    this.#leaving.abort();
  }

  async #runOnProbation(job: Job<JobData>): Promise<string | undefined> {
    const losses = job.stalledCounter;
    if (losses > (job.data.probationAt ?? losses)) {
      const reason =
        `${losses} workers died or lost Redis while they ran this job, so it was given up. ` +
        "Check whether it needs more memory than they have.";
      return failureReply(new ForesailError("WORKER_FAILED", reason));
    }
    const turn = this.#probation.then(async () => {
      await job.updateData({ ...job.data, probationAt: losses });
      return this.#run(job.data);
    });
    this.#probation = Promise.allSettled([turn]);
    return turn;
  }

  /** Resolves to the reply, or to undefined if the job was skipped or stopped. */
  async #run({ run, inputText, jobTimeout }: JobData): Promise<string | undefined> {
    const causes = [this.#runs.signalOf(run), this.#leaving.signal];
    if (causes.some((cause) => cause.aborted)) return undefined;
    // In Node 20, AbortSignal.any would leave a trace of every job on the lasting signals.
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    for (const cause of causes) cause.addEventListener("abort", abort);
    try {
      const batch = await this.#runs.batchOf(run);
      if (batch === undefined) return undefined;
      return await this.#pool.run({ batch, inputText, jobTimeout, signal: stop.signal });
    } catch (error) {
      if (stop.signal.aborted) return undefined;
      const reason = `A worker could not start a job: ${messageOf(error)}`;
      return faultReply(new ForesailError("WORKER_FAILED", reason));
    } finally {
      for (const cause of causes) cause.removeEventListener("abort", abort);
    }
  }
}
