import { setMaxListeners } from "node:events";
import { type SharedBatch, shareBatch } from "@foresail/threads/internal";
import type { QueueStore } from "../queue-store.js";

const MOST_BATCHES = 8;

/** What a worker knows of the runs that it serves: their batches, and whether they still go on. */
export class OpenRuns {
  readonly #store: QueueStore;
  /** In the order of their last use. */
  readonly #batches = new Map<string, Promise<SharedBatch | undefined>>();
  readonly #stops = new Map<string, AbortController>();

  constructor(store: QueueStore) {
    this.#store = store;
  }

  /** Aborts once the run has ended, or its client has died. */
  signalOf(run: string): AbortSignal {
    const stop = this.#stops.get(run) ?? new AbortController();
    setMaxListeners(0, stop.signal);
    this.#stops.set(run, stop);
    return stop.signal;
  }

  /** Undefined if nobody waits for the run any more. */
  async batchOf(run: string): Promise<SharedBatch | undefined> {
    if (!(await this.#store.isWanted(run))) return undefined;
    const batch = this.#batches.get(run) ?? this.#read(run);
    this.#batches.delete(run);
    this.#batches.set(run, batch);
    const [oldest] = this.#batches.keys();
    if (this.#batches.size > MOST_BATCHES) this.#batches.delete(oldest);
    return batch;
  }

  async dropEnded(): Promise<void> {
    const checks = Array.from(this.#stops, async ([run, stop]) => {
      if (await this.#store.isWanted(run)) return;
      stop.abort();
      this.#stops.delete(run);
      this.#batches.delete(run);
    });
    await Promise.all(checks);
  }

  async #read(run: string): Promise<SharedBatch | undefined> {
    const text = await this.#store.readBatch(run);
    return text === null ? undefined : shareBatch(text);
  }
}
