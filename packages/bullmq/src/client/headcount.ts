import { ForesailError } from "@foresail/core";
import { SECOND } from "@foresail/core/internal";
import { DEFAULT_QUEUE } from "../settings.js";
import type { RunnerSettings } from "./runner-settings.js";

/** Follows the threads of the live workers, and stops a run that has had none for too long. */
export class Headcount {
  readonly #settings: RunnerSettings;
  readonly #stop: AbortController;
  #threads = 0;
  #waitingSince: number | undefined;

  constructor(settings: RunnerSettings, stop: AbortController) {
    this.#settings = settings;
    this.#stop = stop;
  }

  get threads(): number {
    return this.#threads;
  }

  update(threads: number): void {
    this.#threads = threads;
    if (threads > 0) this.#waitingSince = undefined;
    else if (this.#waitingSince === undefined) this.#startWaiting();
    else if (performance.now() - this.#waitingSince >= this.#settings.workerTimeout * SECOND) {
      this.#stop.abort(this.#noWorker());
    }
  }

  #startWaiting(): void {
    this.#waitingSince = performance.now();
    try {
      this.#settings.onWaiting?.();
    } catch (error) {
      this.#stop.abort(error);
    }
  }

  #noWorker(): ForesailError {
    const { url, queue, workerTimeout } = this.#settings;
    const queueFlag = queue === DEFAULT_QUEUE ? "" : ` --queue ${queue}`;
    const reason =
      `No worker has been on the queue "${queue}" of Redis at ${url.label} for ${workerTimeout} s. ` +
      `Start one, with the same URL: foresail worker --redis URL${queueFlag}`;
    return new ForesailError("WORKER_FAILED", reason);
  }
}
