import type { Batch, JobResult, RunOptions } from "./runner.js";

/** The part of a runner that differs from one to the next. */
interface Workforce<Input, Output> {
  /** How many jobs may be under way now. It may change during a run. One always may. */
  capacity(): number;
  /** Rejects only for a fault that must stop the whole run. */
  run(input: Input): Promise<JobResult<Output>>;
}

/** Workers may join while no job ends. */
const CAPACITY_CHECK_MS = 50;

/**
 * Keeps a workforce busy until the inputs run out. If it rejects, no call of `onResult` is under
 * way or still to come, and the runner has to cancel the jobs that remain.
 */
export async function feedJobs<Input, Output>(
  inputs: Batch<Input, unknown, Output>["inputs"],
  workforce: Workforce<Input, Output>,
  { onResult, signal }: RunOptions<Output>,
): Promise<void> {
  signal?.throwIfAborted();
  const feed = new Feed(workforce, onResult);
  const abort = (): void => feed.stop(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    await feed.drain(inputs);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

class Feed<Input, Output> {
  readonly #workforce: Workforce<Input, Output>;
  readonly #onResult: RunOptions<Output>["onResult"];
  readonly #stopping = new AbortController();
  readonly #handlers = new Set<Promise<void>>();
  #underWay = 0;
  #wake = (): void => {};

  constructor(workforce: Workforce<Input, Output>, onResult: RunOptions<Output>["onResult"]) {
    this.#workforce = workforce;
    this.#onResult = onResult;
  }

  async drain(inputs: Iterable<Input> | AsyncIterable<Input>): Promise<void> {
    const timer = setInterval(() => this.#wake(), CAPACITY_CHECK_MS);
    try {
      // A source may be waiting for a result that will now never come, so a stop does not wait.
      await new Promise<void>((resolve, reject) => {
        const { signal } = this.#stopping;
        signal.addEventListener("abort", () => reject(signal.reason));
        this.#startAll(inputs).then(resolve, (error) => this.stop(error));
      });
    } finally {
      clearInterval(timer);
      await Promise.allSettled(this.#handlers);
    }
  }

  stop(reason: unknown): void {
    this.#stopping.abort(reason);
    this.#wake();
  }

  async #startAll(inputs: Iterable<Input> | AsyncIterable<Input>): Promise<void> {
    let index = 0;
    for await (const input of inputs) {
      this.#stopping.signal.throwIfAborted();
      this.#underWay += 1;
      this.#runOne(input, index).catch((error) => this.stop(error));
      index += 1;
      await this.#until(() => this.#underWay < Math.max(1, this.#workforce.capacity()));
    }
    await this.#until(() => this.#underWay === 0);
  }

  async #runOne(input: Input, index: number): Promise<void> {
    const result = await this.#workforce.run(input);
    if (this.#stopping.signal.aborted) return;
    const handler = Promise.resolve(this.#onResult(result, index));
    this.#handlers.add(handler);
    await handler;
    this.#handlers.delete(handler);
    this.#underWay -= 1;
    this.#wake();
  }

  async #until(holds: () => boolean): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted && !holds()) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    signal.throwIfAborted();
  }
}
