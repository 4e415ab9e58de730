import type { ThreadPool } from "@foresail/threads/internal";
import { Worker } from "bullmq";
import type { Link } from "../link.js";
import { type JobData, QueueStore, type WorkerEntry } from "../queue-store.js";
import { BEATS, milliseconds, type QueueSettings } from "../settings.js";
import { JobProcessor } from "./job-processor.js";
import { OpenRuns } from "./open-runs.js";

/** What outlasts a worker's links. */
export interface Workplace {
  readonly id: string;
  readonly settings: QueueSettings;
  readonly pool: ThreadPool;
}

/** A worker's service over one link. If that ends, its jobs stop, and BullMQ gives them out again. */
export class Shift {
  readonly #link: Link;
  readonly #settings: QueueSettings;
  readonly #store: QueueStore;
  readonly #entry: WorkerEntry;
  readonly #runs: OpenRuns;
  readonly #processor: JobProcessor;
  readonly #worker: Worker<JobData>;
  #isFinishing = false;

  private constructor(link: Link, store: QueueStore, { id, settings, pool }: Workplace) {
    this.#link = link;
    this.#settings = settings;
    this.#store = store;
    this.#entry = { id, threads: pool.size };
    this.#runs = new OpenRuns(store);
    this.#processor = new JobProcessor(pool, store, this.#runs);
    this.#worker = this.#createWorker();
    link.onEnd(() => {
      this.#processor.handBack();
      void this.#worker.close(true);
    });
  }

  static async start(link: Link, workplace: Workplace): Promise<Shift> {
    const store = new QueueStore(await link.connect(), workplace.settings);
    link.signal.throwIfAborted();
    const shift = new Shift(link, store, workplace);
    await link.guard(shift.#worker.waitUntilReady());
    await link.guard(shift.#beat());
    link.repeat(() => shift.#beat());
    shift.#worker.run().catch(link.end);
    return shift;
  }

  /** Takes no more jobs, finishes or hands back those that it has, and ends the link. */
  async finish(): Promise<void> {
    const link = this.#link;
    const grace = milliseconds(this.#settings, BEATS.grace);
    const timer = setTimeout(() => this.#processor.handBack(), grace);
    await Promise.race([this.#worker.close(), link.ended]);
    clearTimeout(timer);
    this.#isFinishing = true;
    await this.#store.withdrawWorker(this.#entry).catch(link.end);
    link.end();
  }

  async #beat(): Promise<void> {
    if (this.#isFinishing) return;
    await this.#store.announceWorker(this.#entry);
    await this.#runs.dropEnded();
  }

  #createWorker(): Worker<JobData> {
    const settings = this.#settings;
    const worker = new Worker<JobData>(settings.queue, (job) => this.#processor.process(job), {
      ...this.#store.bullOptions,
      autorun: false,
      concurrency: this.#entry.threads,
      lockDuration: milliseconds(settings, BEATS.lock),
      stalledInterval: milliseconds(settings),
      runRetryDelay: milliseconds(settings),
      drainDelay: settings.heartbeat,
      // BullMQ would drop the job without a reply, so the processor gives jobs up itself.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    });
    // These tell of jobs that their client has withdrawn, or of faults that the link sees too.
    return worker.on("error", () => {});
  }
}
