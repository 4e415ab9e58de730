import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { type ParamInputs, type ParamValues, param } from "@foresail/core";
import { parseFields } from "@foresail/core/internal";
import type { Batch, JobResult, Runner, RunOptions } from "@foresail/model-selection";
import { feedJobs, JobClient, jobTimeoutParam } from "@foresail/model-selection/internal";
import { Handover } from "./handover.js";
import { modulesParam, resolveModules } from "./resolve-modules.js";
import { runUntilHandover } from "./run-until-handover.js";
import { shareBatch } from "./shared-batch.js";
import { closedError } from "./thread-lender.js";
import { ThreadPool } from "./thread-pool.js";

/** One that runs, and one that is ready for when it ends. */
const JOBS_PER_THREAD = 2;

const runnerParams = {
  /** The most threads to use. The default is one for each core. */
  workers: param.integer({ min: 1 }).default(() => availableParallelism()),
  /** The modules that export what jobs use: URLs, or paths and packages from the working folder. */
  modules: modulesParam.default(["@foresail/forecast"]),
  /** Jobs run in the calling thread until the rest are likely to take more seconds than this. */
  startAfter: param.number({ min: 0 }).default(0),
};

export type ThreadRunnerOptions = ParamInputs<typeof runnerParams>;

/** Runs jobs on worker threads, which start when first needed and serve every later run. */
export class ThreadRunner implements Runner {
  readonly #params: ParamValues<typeof runnerParams>;
  readonly #folder = process.cwd();
  #pool: Promise<ThreadPool> | undefined;
  #isClosed = false;

  constructor(options: ThreadRunnerOptions = {}) {
    this.#params = parseFields(runnerParams, options ?? {}, "ThreadRunner");
  }

  async run<Input, Shared, Output>(
    batch: Batch<Input, Shared, Output>,
    options: RunOptions<Output>,
  ): Promise<void> {
    const { workers, startAfter } = this.#params;
    const { signal, jobTimeout } = options;
    signal?.throwIfAborted();
    if (this.#isClosed) throw closedError();
    jobTimeoutParam.parse(jobTimeout, "jobTimeout");
    if (startAfter === 0 || jobTimeout !== undefined) return this.#runOnThreads(batch, options);

    const handover = new Handover({
      startAfter,
      jobCount: Array.isArray(batch.inputs) ? batch.inputs.length : undefined,
      warmUp: async (jobsLeft) => (await this.#openPool()).warmUp(Math.min(workers, jobsLeft)),
    });
    const inputs = await runUntilHandover(batch, options, handover);
    if (inputs === null) return;
    const onResult: typeof options.onResult = (result, index) =>
      options.onResult(result, handover.jobsDone + index);
    return this.#runOnThreads({ ...batch, inputs }, { signal, onResult });
  }

  /** Ends the threads. A run that still needs them rejects. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const pool = await this.#pool?.catch(() => undefined);
    await pool?.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #openPool(): Promise<ThreadPool> {
    if (this.#isClosed) throw closedError();
    const { workers, modules } = this.#params;
    this.#pool ??= resolveModules(modules, this.#folder).then(
      (urls) => new ThreadPool(workers, urls),
    );
    return this.#pool;
  }

  async #runOnThreads<Input, Shared, Output>(
    batch: Batch<Input, Shared, Output>,
    options: RunOptions<Output>,
  ): Promise<void> {
    const pool = await this.#openPool();
    const client = new JobClient(batch);
    const leftovers = new AbortController();
    setMaxListeners(0, leftovers.signal);
    const common = {
      batch: shareBatch(client.batchText),
      jobTimeout: options.jobTimeout,
      signal: leftovers.signal,
    };
    const run = async (input: Input): Promise<JobResult<Output>> =>
      client.resultOf(await pool.run({ ...common, inputText: client.inputText(input) }));
    // A source may choose each input by the results so far, so it is not asked early.
    const capacity = Array.isArray(batch.inputs) ? JOBS_PER_THREAD * pool.size : pool.size;
    try {
      await feedJobs(batch.inputs, { capacity: () => capacity, run }, options);
    } finally {
      leftovers.abort();
    }
  }
}
