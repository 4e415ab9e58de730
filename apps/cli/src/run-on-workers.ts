import { availableParallelism } from "node:os";
import type { ForecastConfig, RunForecastOptions } from "@foresail/forecast";
import { interruptibly } from "./interruption.js";
import { usersEntries } from "./models.js";
import { describeFits, withProgress } from "./output/progress.js";
import { type RunnerFlags, withRunner } from "./runner.js";

/** About what it takes for new threads to load the models, warm up and make up for that. */
const SECONDS_WORTH_THREADS = 2;

/** Runs a forecast where the flags say, with a line of progress. */
export async function runOnWorkers<Result>(
  flags: RunnerFlags,
  config: ForecastConfig,
  run: (options: RunForecastOptions) => Promise<Result>,
): Promise<Result> {
  const entries = await usersEntries(flags.module);
  const workers = flags.workers ?? (flags.redis ? undefined : workersIn(config));
  const runWith = (signal?: AbortSignal): Promise<Result> =>
    withRunner({ ...flags, workers, startAfter: patienceFor(flags.workers) }, (runner) =>
      withProgress(describeFits, (onProgress) => run({ runner, entries, signal, onProgress })),
    );
  // Only a cluster has anything to tidy, and a handler would make Ctrl-C wait for the fit.
  return flags.redis ? interruptibly("", runWith) : runWith();
}

/** As in scikit-learn, -1 is every core and -2 all but one. */
function workersIn({ computationParam }: ForecastConfig): number {
  const jobs = computationParam?.nJobs || -1;
  return jobs > 0 ? jobs : Math.max(1, availableParallelism() + 1 + jobs);
}

function patienceFor(statedWorkers: number | undefined): number {
  return statedWorkers !== undefined && statedWorkers > 1 ? 0 : SECONDS_WORTH_THREADS;
}
