import { ForesailError, Registry } from "@foresail/core";
import { messageOf } from "@foresail/core/internal";
import type { Batch, JobResult, Runner, RunOptions } from "./runner.js";

/** A turn of the event loop takes a millisecond, which is as long as a small job. */
const LONGEST_HOLD_MS = 15;

/** Runs jobs one after another on the calling thread. Nothing is copied or encoded. */
export class InProcessRunner implements Runner {
  async run<Input, Shared, Output>(
    { kind, inputs, shared, entries }: Batch<Input, Shared, Output>,
    { signal, onResult }: RunOptions<Output> = {},
  ): Promise<JobResult<Output>[]> {
    const context = { shared, registry: new Registry(entries), signal };
    const results: JobResult<Output>[] = [];
    let lastTurn = -Infinity;
    signal?.throwIfAborted();
    for (const [index, input] of inputs.entries()) {
      const result = await settle(() => kind.run(input, context));
      signal?.throwIfAborted();
      results.push(result);
      onResult?.(result, index);
      if (performance.now() - lastTurn >= LONGEST_HOLD_MS) {
        await yieldToEventLoop();
        lastTurn = performance.now();
      }
      signal?.throwIfAborted();
    }
    return results;
  }
}

async function settle<Output>(job: () => Output | Promise<Output>): Promise<JobResult<Output>> {
  try {
    return { ok: true, output: await job() };
  } catch (cause) {
    if (cause instanceof ForesailError) return { ok: false, error: cause };
    return { ok: false, error: new ForesailError("STEP_FAILED", messageOf(cause), { cause }) };
  }
}

/** Awaiting a settled promise would not let timers, Ctrl-C or a page's repaint through. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 0));
}
