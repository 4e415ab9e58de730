import { type ParamInputs, type ParamValues, param } from "@foresail/core";
import { functionParam } from "@foresail/core/internal";
import { queueParams } from "../settings.js";

export const runnerParams = {
  ...queueParams,
  /** The seconds that a run waits while no worker is alive, before it fails. */
  workerTimeout: param.number({ min: 0 }).default(30),
  /** Called whenever a run starts to wait for a worker. */
  onWaiting: functionParam<() => void>().orNull(),
};

export type BullMqRunnerOptions = ParamInputs<typeof runnerParams>;
export type RunnerSettings = ParamValues<typeof runnerParams>;
