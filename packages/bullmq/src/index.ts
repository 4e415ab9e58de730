export { BullMqRunner } from "./client/bullmq-runner.js";
export type { BullMqRunnerOptions } from "./client/runner-settings.js";
export {
  type RunningWorker,
  type StartWorkerOptions,
  startWorker,
  type WorkerEvent,
} from "./worker/start-worker.js";
