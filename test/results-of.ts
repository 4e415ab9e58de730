import type { Batch, JobResult, Runner, RunOptions } from "@foresail/model-selection";

/** Runs a batch, and gives its results in the order of the inputs. */
export async function resultsOf<Input, Shared, Output>(
  runner: Runner,
  batch: Batch<Input, Shared, Output>,
  options: Omit<RunOptions<Output>, "onResult"> = {},
) {
  const results: JobResult<Output>[] = [];
  const onResult = (result: JobResult<Output>, index: number) => {
    if (index in results) throw new Error(`Job ${index} has ended twice.`);
    results[index] = result;
  };
  await runner.run(batch, { ...options, onResult });
  return results;
}
