import { randomUUID } from "node:crypto";
import { Queue } from "bullmq";
import { DATA_LOST } from "../connection-error.js";
import type { Link } from "../link.js";
import { type JobData, QueueStore, type Reply } from "../queue-store.js";
import { BEATS, type QueueSettings } from "../settings.js";

export type JobOrder = Omit<JobData, "run">;

interface SubmissionListener {
  onReply(reply: Reply): void;
  /** Told at every heartbeat how many threads the live workers have. */
  onThreads(threads: number): void;
}

/** A run as one link sees it. After a fault, the run is submitted again under a new id. */
export class Submission {
  readonly id = randomUUID();
  readonly link: Link;
  readonly #store: QueueStore;
  readonly #inbox: QueueStore;
  readonly #queue: Queue<JobData>;
  readonly #unanswered = new Set<number>();
  #lastSend: Promise<void> = Promise.resolve();
  #emptyBeats = 0;

  private constructor(link: Link, [store, inbox]: QueueStore[], settings: QueueSettings) {
    this.link = link;
    this.#store = store;
    this.#inbox = inbox;
    this.#queue = new Queue(settings.queue, { ...store.bullOptions, skipMetasUpdate: true });
    this.#queue.on("error", link.end);
    link.onEnd(() => void this.#queue.close().catch(link.end));
  }

  static async connect(link: Link, settings: QueueSettings): Promise<Submission> {
    const connections = await Promise.all([link.connect(), link.connect()]);
    const stores = connections.map((redis) => new QueueStore(redis, settings));
    return new Submission(link, stores, settings);
  }

  /** Removes what an earlier submission of the run may have left. */
  async replace(earlierId: string): Promise<void> {
    await this.link.guard(this.#store.removeRun(earlierId));
  }

  async start(batchText: string, listener: SubmissionListener): Promise<void> {
    const { link } = this;
    await link.guard(this.#store.openRun(this.id, batchText));
    await link.guard(this.#beat(listener));
    link.repeat(() => this.#beat(listener));
    this.#receive(listener).catch(link.end);
  }

  send(order: JobOrder): void {
    const jobId = `${this.id}-${order.index}`;
    this.#unanswered.add(order.index);
    this.#lastSend = this.#queue
      .add("job", { ...order, run: this.id }, { jobId })
      .then(() => this.#store.leaseJob(jobId))
      .catch(this.link.end);
  }

  /** Takes the run out of Redis. If that is out of reach, the keys expire. */
  async close(): Promise<void> {
    await this.#lastSend;
    await this.#store.removeRun(this.id).catch(this.link.end);
    this.link.end();
  }

  async #receive(listener: SubmissionListener): Promise<never> {
    for (;;) {
      for (const reply of await this.#inbox.takeReplies(this.id)) {
        this.#emptyBeats = 0;
        // A worker that was taken for dead may answer as well as the one that took over.
        if (this.#unanswered.delete(reply.index)) listener.onReply(reply);
      }
    }
  }

  async #beat(listener: SubmissionListener): Promise<void> {
    const { hasBatch, held, threads } = await this.#store.renewRun(this.id);
    // A job or a reply may be on its way, so jobs count as lost only if they stay missing.
    this.#emptyBeats = held === 0 && this.#unanswered.size > 0 ? this.#emptyBeats + 1 : 0;
    if (!hasBatch || this.#emptyBeats > BEATS.silence) this.link.end(DATA_LOST);
    else listener.onThreads(threads);
  }
}
