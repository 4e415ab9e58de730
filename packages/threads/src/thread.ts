import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { messageOf } from "@foresail/core/internal";
import { moduleError } from "./resolve-modules.js";
import type { SharedBatch } from "./shared-batch.js";
import type { FromThread, ThreadSetup, ToThread } from "./thread-messages.js";

/** By way of the package's folder, so that the sources find it too. */
const THREAD_MAIN = new URL("../dist/thread-main.js", import.meta.url);

/** A timer set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface ThreadJob {
  readonly batch: SharedBatch;
  readonly inputText: string;
  /** In seconds, from when a thread has read the batch and starts on the job. */
  readonly jobTimeout?: number;
  readonly signal?: AbortSignal;
}

export type Outcome =
  | { readonly type: "replied"; readonly replyText: string }
  | { readonly type: "timedOut" }
  | { readonly type: "died"; readonly reason: string };

/** A worker thread that runs one job at a time. It never keeps the process alive. */
export class Thread {
  /** Resolves once the thread can take a job. */
  readonly loaded: Promise<void>;
  /** Resolves once the thread is gone, for whatever reason. */
  readonly ended: Promise<void>;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  #listener: (event: FromThread | Outcome) => void = () => {};
  #isAlive = true;

  constructor(moduleUrls: readonly string[]) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1.on("message", (message) => this.#listener(message));
    this.#worker = new Worker(THREAD_MAIN, {
      workerData: { moduleUrls, port: port2 } satisfies ThreadSetup,
      transferList: [port2],
      // A thread refuses many of the flags that it would inherit, such as --input-type.
      execArgv: [],
    });
    this.#port.unref();
    this.#worker.unref();
    this.ended = this.#watchForEnd();
    this.loaded = new Promise((resolve, reject) => {
      this.#listener = (event) => {
        if (event.type === "loaded") resolve();
        if (event.type === "notLoaded") reject(moduleError(event.reason));
        if (event.type === "died") {
          reject(moduleError(`A thread ended while it loaded its modules: ${event.reason}`));
        }
      };
    });
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** A job that runs out of time, or is aborted, takes the thread with it. */
  async run({ batch, inputText, jobTimeout, signal }: ThreadJob): Promise<Outcome> {
    signal?.throwIfAborted();
    if (!this.#isAlive) return { type: "died", reason: "it was stopped" };
    const abort = (): void => void this.stop();
    signal?.addEventListener("abort", abort);
    const ending = this.#outcomeWithin(jobTimeout ?? Infinity);
    const isTimed = jobTimeout !== undefined;
    this.#port.postMessage({ batch, inputText, isTimed } satisfies ToThread);
    const outcome = await ending;
    signal?.removeEventListener("abort", abort);
    if (outcome.type === "timedOut") void this.stop();
    signal?.throwIfAborted();
    return outcome;
  }

  stop(): Promise<void> {
    this.#isAlive = false;
    this.#listener({ type: "died", reason: "it was stopped" });
    void this.#worker.terminate();
    return this.ended;
  }

  #outcomeWithin(seconds: number): Promise<Outcome> {
    let timer: NodeJS.Timeout | undefined;
    return new Promise((resolve) => {
      const expire = (): void => {
        this.#readWaitingMessages();
        resolve({ type: "timedOut" });
      };
      this.#listener = (event) => {
        clearTimeout(timer);
        if (event.type === "replied" || event.type === "died") resolve(event);
        if (event.type === "started") {
          timer = setTimeout(expire, Math.min(1000 * seconds, LONGEST_TIMER_MS));
        }
      };
    });
  }

  #watchForEnd(): Promise<void> {
    let uncaught: string | undefined;
    this.#worker.on("error", (error) => {
      this.#isAlive = false;
      uncaught = messageOf(error);
    });
    return new Promise((resolve) => {
      this.#worker.once("exit", (code) => {
        this.#isAlive = false;
        this.#readWaitingMessages();
        this.#listener({ type: "died", reason: uncaught ?? `it exited with code ${code}` });
        resolve();
      });
    });
  }

  /** A reply that came while the calling thread was busy counts before a later timer or exit. */
  #readWaitingMessages(): void {
    for (;;) {
      const waiting = receiveMessageOnPort(this.#port);
      if (waiting === undefined) return;
      this.#listener(waiting.message);
    }
  }
}
