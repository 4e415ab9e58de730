import { ForesailError, Registry } from "@foresail/core";
import { feedJobs } from "./feed-jobs.js";
import type { Batch, JobResult, Runner, RunOptions } from "./runner.js";
import { settle } from "./settle.js";

/** A turn of the event loop takes a millisecond, which is as long as a small job. */
const LONGEST_HOLD_MS = 15;

/** Runs jobs one after another on the calling thread. Nothing is copied or encoded. */
export class InProcessRunner implements Runner {
  async run<Input, Shared, Output>(
    { kind, inputs, shared, entries }: Batch<Input, Shared, Output>,
    options: RunOptions<Output>,
  ): Promise<void> {
    const { signal, jobTimeout } = options;
    if (jobTimeout !== undefined) {
      const reason = "A fit in this thread cannot be stopped at a time limit. Run it on workers.";
      throw new ForesailError("UNSUPPORTED", reason, { option: "runner" });
    }
    const context = { shared, registry: new Registry(entries), signal };
    const run = (input: Input): Promise<JobResult<Output>> =>
      settle(() => kind.run(input, context));
    let lastTurn = -Infinity;
    const onResult = async (result: JobResult<Output>, index: number): Promise<void> => {
      await options.onResult(result, index);
      if (performance.now() - lastTurn < LONGEST_HOLD_MS) return;
      await yieldToEventLoop();
      lastTurn = performance.now();
    };
    await feedJobs(inputs, { capacity: () => 1, run }, { signal, onResult });
  }
}

/** Awaiting a settled promise would not let timers, Ctrl-C or a page's repaint through. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 0));
}
