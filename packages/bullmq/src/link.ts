import { setTimeout as sleep } from "node:timers/promises";
import type { ForesailError } from "@foresail/core";
import { Redis } from "ioredis";
import { connectionError, SILENCE } from "./connection-error.js";
import { BEATS, milliseconds, type QueueSettings } from "./settings.js";

/**
 * Connections to Redis that end together at the first fault. They never reconnect: Redis may have
 * lost anything meanwhile, so the owner starts afresh on a new link.
 */
export class Link {
  /** Resolves, with the reason, once the link has ended. */
  readonly ended: Promise<ForesailError>;
  readonly #settings: QueueSettings;
  readonly #life = new AbortController();

  constructor(settings: QueueSettings) {
    this.#settings = settings;
    this.ended = new Promise((resolve) => this.onEnd(() => resolve(this.signal.reason)));
  }

  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** Ends the link. Only the first cause counts. */
  readonly end = (cause?: unknown): void => {
    if (!this.signal.aborted) this.#life.abort(connectionError(this.#settings.url, cause));
  };

  onEnd(listener: () => void): void {
    this.signal.addEventListener("abort", listener);
  }

  async connect(): Promise<Redis> {
    this.signal.throwIfAborted();
    const redis = new Redis({
      ...this.#settings.url.redisOptions(),
      lazyConnect: true,
      retryStrategy: null,
      maxRetriesPerRequest: null,
      connectTimeout: 0,
      disconnectTimeout: 0,
      // The check prints a warning where INFO is denied.
      enableReadyCheck: false,
    });
    redis.on("error", this.end).on("end", this.end);
    this.onEnd(() => redis.disconnect());
    this.#watch(redis);
    await this.guard(redis.connect());
    return redis;
  }

  /** Awaits a step of setting up or closing. If it fails, or the link does, throws the reason. */
  async guard(step: Promise<unknown>): Promise<void> {
    await Promise.race([step.catch(this.end), this.ended]);
    this.signal.throwIfAborted();
  }

  /** Calls `beat` after each heartbeat from now on. If it fails, the link ends. */
  repeat(beat: () => Promise<void>): void {
    const loop = async (): Promise<never> => {
      for (;;) {
        await sleep(milliseconds(this.#settings), undefined, { signal: this.signal });
        await beat();
      }
    };
    loop().catch(this.end);
  }

  /** Counts ticks and not time, so that a long fit on this thread is not taken for silence. */
  #watch(redis: Redis): void {
    let bytesRead = 0;
    let silentBeats = 0;
    const timer = setInterval(() => {
      const bytesNow = redis.stream?.bytesRead ?? 0;
      silentBeats = bytesNow === bytesRead ? silentBeats + 1 : 0;
      bytesRead = bytesNow;
      if (silentBeats >= BEATS.silence) this.end(SILENCE);
      else if (silentBeats > 0 && redis.status === "ready") redis.ping().catch(this.end);
    }, milliseconds(this.#settings));
    this.onEnd(() => clearInterval(timer));
  }
}
