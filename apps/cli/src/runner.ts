import { ForesailError } from "@foresail/core";
import { InProcessRunner, type Runner } from "@foresail/model-selection";
import { printWarnings } from "./output/print.js";

export interface RunnerFlags {
  readonly workers?: number;
  readonly redis?: string;
  readonly queue?: string;
  readonly module?: readonly string[];
}

type ClosableRunner = Runner & { close?(): Promise<void> };

/** `startAfter` is the seconds of work below which threads are not started. */
export async function withRunner<Result>(
  flags: RunnerFlags & { readonly startAfter?: number },
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const runner = await (flags.redis ? onCluster(flags.redis, flags) : onThreads(flags));
  try {
    return await work(runner);
  } finally {
    await runner.close?.();
  }
}

async function onThreads(flags: RunnerFlags & { startAfter?: number }): Promise<ClosableRunner> {
  const { workers, queue, module = [], startAfter } = flags;
  if (queue !== undefined) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      "--queue names a queue in Redis. Give --redis too.",
    );
  }
  // A lone thread is worth starting only for work that must be on one from the first.
  if (workers === 1 && startAfter) return new InProcessRunner();
  const { ThreadRunner } = await import("@foresail/threads");
  const modules = [import.meta.resolve("@foresail/forecast"), ...module];
  return new ThreadRunner({ workers, modules, startAfter });
}

async function onCluster(url: string, { workers, queue }: RunnerFlags): Promise<ClosableRunner> {
  if (workers !== undefined) {
    const message = "--workers has no effect with --redis. Give it to each foresail worker.";
    printWarnings([{ code: "UNUSED_SETTING", message }]);
  }
  const { BullMqRunner } = await import("@foresail/bullmq");
  const onWaiting = (): void => {
    process.stderr.write("Waiting for a worker. Start one with: foresail worker --redis URL\n");
  };
  return new BullMqRunner({ url, queue, onWaiting });
}
