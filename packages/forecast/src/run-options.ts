import { type RegistryEntry, warn } from "@foresail/core";
import type { Runner } from "@foresail/model-selection";
import type { CheckedConfig } from "./config/config.js";

export interface ForecastProgress {
  readonly stage: "preparing" | "crossValidation" | "backtest" | "forecast" | "series";
  /** The fits, or the series, of this stage that are done, out of `total`. */
  readonly completed: number;
  readonly total: number;
}

export interface RunForecastOptions {
  /** Stops the run between fits. It then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ForecastProgress) => void;
  /** Where the folds, or the series, are fitted. The default is this thread. */
  readonly runner?: Runner;
  /** NamedFunctions and metrics that the config refers to by name. */
  readonly entries?: Iterable<RegistryEntry>;
}

export interface RunPanelForecastOptions extends RunForecastOptions {
  /** Whether to keep each series' fitted model, for the result's `model`. They take much memory. */
  readonly keepModels?: boolean;
}

export const RUN_OPTIONS = ["signal", "onProgress", "runner", "entries"] as const;

export function unlessQuiet<Options extends RunForecastOptions>(
  options: Options,
  config: CheckedConfig,
): Options {
  return config.computationParam.verbose === 0 ? { ...options, onProgress: undefined } : options;
}

/** Threads belong to Node, so a config cannot start them by itself. */
export function checkJobs(
  { computationParam }: CheckedConfig,
  { runner }: RunForecastOptions,
): void {
  if (runner !== undefined || (computationParam.nJobs ?? 1) === 1) return;
  warn("UNUSED_SETTING", "nJobs has no effect here. Pass a runner, such as a ThreadRunner.");
}

export async function beginStage(
  stage: ForecastProgress["stage"],
  options: RunForecastOptions,
): Promise<void> {
  options.onProgress?.({ stage, completed: 0, total: 1 });
  // A turn of the event loop lets the progress be drawn and an abort arrive.
  await new Promise((resolve) => setTimeout(resolve));
  options.signal?.throwIfAborted();
}
