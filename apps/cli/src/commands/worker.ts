import { constants } from "node:os";
import { startWorker, type WorkerEvent } from "@foresail/bullmq";
import { plural, printable } from "../output/text.js";

export interface WorkerFlags {
  readonly redis: string;
  readonly queue?: string;
  readonly workers?: number;
  readonly module?: readonly string[];
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

export async function workerCommand(flags: WorkerFlags): Promise<void> {
  const worker = await startWorker({
    url: flags.redis,
    queue: flags.queue,
    workers: flags.workers,
    modules: [import.meta.resolve("@foresail/forecast"), ...(flags.module ?? [])],
    onEvent: (event) => say(describeEvent(event)),
  });
  const stopRequest = firstSignal();
  say(`Ready: ${plural(worker.workers, "thread")} on the queue "${worker.queue}".`);
  await stopRequest;
  say("Stopping: jobs that do not end soon go back to the queue. Signal again to stop at once.");
  await worker.close();
}

function describeEvent(event: WorkerEvent): string {
  if (event.type === "reconnected") return "Redis is back.";
  return `Lost Redis, and trying again. ${event.error.message}`;
}

/** A second signal ends the process, even as the first one of a container, which has no default. */
function firstSignal(): Promise<void> {
  let isStopping = false;
  return new Promise((stop) => {
    for (const signal of SIGNALS) {
      process.on(signal, () => {
        if (isStopping) process.exit(128 + constants.signals[signal]);
        isStopping = true;
        stop();
      });
    }
  });
}

function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
