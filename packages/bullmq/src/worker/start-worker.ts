import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type ForesailError, type ParamInputs, param } from "@foresail/core";
import { functionParam, parseFields } from "@foresail/core/internal";
import { modulesParam, ThreadPool } from "@foresail/threads/internal";
import { Link } from "../link.js";
import { milliseconds, queueParams } from "../settings.js";
import { Shift, type Workplace } from "./shift.js";

export type WorkerEvent =
  | { readonly type: "disconnected"; readonly error: ForesailError }
  | { readonly type: "reconnected" };

type Listener = (event: WorkerEvent) => void;

const workerParams = {
  ...queueParams,
  /** The number of threads, and so of jobs at a time. */
  workers: param.integer({ min: 1 }).default(availableParallelism),
  /** The modules whose exports are all the code that jobs can use. */
  modules: modulesParam.default(["@foresail/forecast"]),
  /** Called when the worker loses Redis, and when it has it back. */
  onEvent: functionParam<Listener>().orNull(),
};

export type StartWorkerOptions = ParamInputs<typeof workerParams>;

export interface RunningWorker extends AsyncDisposable {
  /** The number of threads. */
  readonly workers: number;
  readonly queue: string;
  /** Takes no more jobs, gives those under way three heartbeats to end, and hands back the rest. */
  close(): Promise<void>;
}

/**
 * Serves a queue until it is closed. Rejects if Redis cannot be used now; if Redis is lost later,
 * the worker tries to get it back for as long as it takes.
 */
export async function startWorker(options: StartWorkerOptions): Promise<RunningWorker> {
  const settings = parseFields(workerParams, options ?? {}, "startWorker");
  const { workers, modules, queue, onEvent } = settings;
  const pool = await ThreadPool.start(workers, modules);
  const service = new Service({ id: randomUUID(), settings, pool }, onEvent);
  try {
    await service.start();
  } catch (error) {
    await pool.close();
    throw error;
  }
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    closing ??= service.stop().finally(() => pool.close());
    return closing;
  };
  return { workers, queue, close, [Symbol.asyncDispose]: close };
}

/** One shift after another. */
class Service {
  readonly #workplace: Workplace;
  readonly #onEvent: Listener | null;
  readonly #stopping = new AbortController();
  #link: Link;
  #shift: Shift | undefined;

  constructor(workplace: Workplace, onEvent: Listener | null) {
    this.#workplace = workplace;
    this.#onEvent = onEvent;
    this.#link = new Link(workplace.settings);
  }

  async start(): Promise<void> {
    this.#shift = await Shift.start(this.#link, this.#workplace);
    void this.#keepServing();
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#shift?.finish();
    this.#link.end();
  }

  async #keepServing(): Promise<void> {
    const { signal } = this.#stopping;
    const { settings } = this.#workplace;
    for (;;) {
      const error = await this.#link.ended;
      if (this.#shift !== undefined) this.#tell({ type: "disconnected", error });
      this.#shift = undefined;
      await sleep(milliseconds(settings), undefined, { signal }).catch(() => {});
      if (signal.aborted) return;
      this.#link = new Link(settings);
      await this.#resume().catch(this.#link.end);
    }
  }

  async #resume(): Promise<void> {
    this.#shift = await Shift.start(this.#link, this.#workplace);
    this.#tell({ type: "reconnected" });
  }

  /** Outside the loop, so that what a listener throws is not taken for a fault of Redis. */
  #tell(event: WorkerEvent): void {
    if (!this.#stopping.signal.aborted) queueMicrotask(() => this.#onEvent?.(event));
  }
}
