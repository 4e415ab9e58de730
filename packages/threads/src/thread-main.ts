// The program that each thread runs.

import { workerData } from "node:worker_threads";
import { ForesailError } from "@foresail/core";
import { messageOf } from "@foresail/core/internal";
import { modelSelectionEntries } from "@foresail/model-selection";
import { type JobHandler, JobHost } from "@foresail/model-selection/internal";
import { loadEntries } from "./load-entries.js";
import { type SharedBatch, textOf } from "./shared-batch.js";
import type { FromThread, ThreadSetup, ToThread } from "./thread-messages.js";

/** Enough for a few runs at once, without holding the data of every run so far. */
const BATCHES_KEPT_OPEN = 4;

const { moduleUrls, port }: ThreadSetup = workerData;
/** By key, the least recently used first. */
const openBatches = new Map<string, JobHandler>();

function send(message: FromThread): void {
  port.postMessage(message);
}

function handlerFor(batch: SharedBatch, host: JobHost): JobHandler {
  const handler = openBatches.get(batch.key) ?? host.open(textOf(batch));
  openBatches.delete(batch.key);
  openBatches.set(batch.key, handler);
  const [oldest] = openBatches.keys();
  if (openBatches.size > BATCHES_KEPT_OPEN) openBatches.delete(oldest);
  return handler;
}

try {
  const host = new JobHost([...modelSelectionEntries, ...(await loadEntries(moduleUrls))]);
  port.on("message", async ({ batch, inputText, isTimed }: ToThread) => {
    const handle = handlerFor(batch, host);
    if (isTimed) send({ type: "started" });
    send({ type: "replied", replyText: await handle(inputText) });
  });
  send({ type: "loaded" });
} catch (error) {
  const reason = error instanceof ForesailError ? error.reason : messageOf(error);
  send({ type: "notLoaded", reason });
}
