export { BullMqRunner } from "./client/bullmq-runner.js";
export type { BullMqRunnerOptions } from "./client/runner-settings.js";
export {
  type RunningWorker,
  startWorker,
  type WorkerEvent,
  type WorkerOptions,
} from "./worker/start-worker.js";
