import { ForesailError } from "@foresail/core";
import { parseFields } from "@foresail/core/internal";
import type { Batch, JobResult, Runner, RunOptions } from "@foresail/model-selection";
import { feedJobs, JobClient, jobTimeoutParam } from "@foresail/model-selection/internal";
import { Dispatcher } from "./dispatcher.js";
import { Headcount } from "./headcount.js";
import { type BullMqRunnerOptions, type RunnerSettings, runnerParams } from "./runner-settings.js";

/** One job running and one waiting, so that a thread never waits for the client. */
const JOBS_PER_THREAD = 2;

/** Runs jobs on the workers of a queue in Redis. It is connected only while a run is under way. */
export class BullMqRunner implements Runner {
  readonly #settings: RunnerSettings;
  readonly #runs = new Map<AbortController, Promise<void>>();
  #isClosed = false;

  constructor(options: BullMqRunnerOptions) {
    this.#settings = parseFields(runnerParams, options ?? {}, "BullMqRunner");
  }

  async run<Input, Shared, Output>(
    batch: Batch<Input, Shared, Output>,
    options: RunOptions<Output>,
  ): Promise<void> {
    const { signal, jobTimeout } = options;
    signal?.throwIfAborted();
    if (this.#isClosed) throw closedError();
    jobTimeoutParam.parse(jobTimeout, "jobTimeout");
    const stop = new AbortController();
    const abort = (): void => stop.abort(signal?.reason);
    signal?.addEventListener("abort", abort);
    const run = this.#run(batch, options, stop);
    this.#runs.set(stop, run);
    try {
      await run;
    } finally {
      this.#runs.delete(stop);
      signal?.removeEventListener("abort", abort);
    }
  }

  /** Stops the runs that are under way, and takes their jobs out of Redis. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const stop of this.#runs.keys()) stop.abort(closedError());
    await Promise.allSettled(this.#runs.values());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #run<Input, Shared, Output>(
    batch: Batch<Input, Shared, Output>,
    { onResult, jobTimeout }: RunOptions<Output>,
    stop: AbortController,
  ): Promise<void> {
    const client = new JobClient(batch);
    const headcount = new Headcount(this.#settings, stop);
    const dispatcher = new Dispatcher(this.#settings, {
      batchText: client.batchText,
      jobTimeout,
      onThreads: (threads) => headcount.update(threads),
      stop,
    });
    const jobsPerThread = Array.isArray(batch.inputs) ? JOBS_PER_THREAD : 1;
    const capacity = (): number => jobsPerThread * headcount.threads;
    const run = async (input: Input): Promise<JobResult<Output>> =>
      client.resultOf(await dispatcher.run(client.inputText(input)));
    try {
      await dispatcher.start().catch((error) => stop.abort(error));
      await feedJobs(batch.inputs, { capacity, run }, { onResult, signal: stop.signal });
    } finally {
      await dispatcher.close();
    }
  }
}

function closedError(): ForesailError {
  return new ForesailError("WORKER_FAILED", "The runner has been closed. Make a new one.");
}
