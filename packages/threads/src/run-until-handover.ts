import { type Batch, InProcessRunner, type RunOptions } from "@foresail/model-selection";
import type { Handover } from "./handover.js";

/** Runs a batch's first jobs in the calling thread. Gives the inputs that are left, or null. */
export async function runUntilHandover<Input, Shared, Output>(
  batch: Batch<Input, Shared, Output>,
  options: RunOptions<Output>,
  handover: Handover,
): Promise<Batch<Input, Shared, Output>["inputs"] | null> {
  const { inputs } = batch;
  const source = iterate(inputs);
  let startedAt = 0;
  let isExhausted = false;

  async function* firstInputs(): AsyncGenerator<Input> {
    while (!handover.isDue) {
      const next = await source.next();
      isExhausted = next.done === true;
      if (next.done) return;
      startedAt = performance.now();
      yield next.value;
    }
  }

  const onResult: typeof options.onResult = (result, index) => {
    handover.record((performance.now() - startedAt) / 1000);
    return options.onResult(result, index);
  };
  try {
    await new InProcessRunner().run({ ...batch, inputs: firstInputs() }, { ...options, onResult });
  } catch (error) {
    // Not awaited: the source may be waiting for a result that will never come.
    source.return(undefined).catch(() => {});
    throw error;
  }
  if (isExhausted) return null;
  return Array.isArray(inputs) ? inputs.slice(handover.jobsDone) : source;
}

async function* iterate<Input>(
  inputs: Iterable<Input> | AsyncIterable<Input>,
): AsyncGenerator<Input> {
  yield* inputs;
}
