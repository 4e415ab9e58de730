import { setTimeout as sleep } from "node:timers/promises";
import { SILENCE } from "../connection-error.js";
import { Link } from "../link.js";
import type { Reply } from "../queue-store.js";
import { BEATS, milliseconds, type QueueSettings } from "../settings.js";
import { type JobOrder, Submission } from "./submission.js";

interface PendingJob {
  readonly order: JobOrder;
  readonly resolve: (replyText: string) => void;
}

interface DispatchPlan {
  readonly batchText: string;
  readonly jobTimeout: number | undefined;
  readonly onThreads: (threads: number) => void;
  /** Stops the run. The dispatcher aborts it too, when it gives Redis up. */
  readonly stop: AbortController;
}

/** Gets each job of one run answered once. It keeps them, to send again if Redis loses them. */
export class Dispatcher {
  readonly #settings: QueueSettings;
  readonly #plan: DispatchPlan;
  readonly #pending = new Map<number, PendingJob>();
  #submission: Submission | undefined;
  #isLive = false;
  #jobCount = 0;
  #outageEnd: number | undefined;
  #keeping: Promise<void> | undefined;

  constructor(settings: QueueSettings, plan: DispatchPlan) {
    this.#settings = settings;
    this.#plan = plan;
  }

  /** Fails at once if Redis cannot be used. */
  async start(): Promise<void> {
    const link = new Link(this.#settings);
    await this.#submit(link);
    this.#keeping = this.#keepSubmitted(link).catch((error) => this.#plan.stop.abort(error));
  }

  run(inputText: string): Promise<string> {
    const order = { index: this.#jobCount, inputText, jobTimeout: this.#plan.jobTimeout };
    this.#jobCount += 1;
    return new Promise((resolve) => {
      this.#pending.set(order.index, { order, resolve });
      if (this.#isLive) this.#submission?.send(order);
    });
  }

  async close(): Promise<void> {
    this.#plan.stop.abort();
    await this.#submission?.close();
    await this.#keeping;
  }

  async #keepSubmitted(first: Link): Promise<never> {
    const { signal } = this.#plan.stop;
    const patience = milliseconds(this.#settings, BEATS.outage);
    for (let link = first; ; ) {
      const since = performance.now();
      const fault = await link.ended;
      this.#isLive = false;
      // A link that fails again before it has been of any use does not end the outage.
      if (performance.now() - since > patience) this.#outageEnd = undefined;
      this.#outageEnd ??= performance.now() + patience;
      await sleep(milliseconds(this.#settings, BEATS.retry), undefined, { signal });
      if (performance.now() >= this.#outageEnd) throw fault;
      link = new Link(this.#settings);
      await this.#submit(link).catch(link.end);
    }
  }

  async #submit(link: Link): Promise<void> {
    const { batchText, onThreads, stop } = this.#plan;
    const earlier = this.#submission;
    const submission = await this.#connect(link);
    if (earlier !== undefined) await submission.replace(earlier.id);
    if (stop.signal.aborted) return link.end();
    this.#submission = submission;
    await submission.start(batchText, { onThreads, onReply: (reply) => this.#settle(reply) });
    if (stop.signal.aborted) return;
    this.#isLive = true;
    for (const { order } of this.#pending.values()) submission.send(order);
  }

  async #connect(link: Link): Promise<Submission> {
    const { signal } = this.#plan.stop;
    const giveUp = (): void => link.end(SILENCE);
    // The last try gets a heartbeat, so that its error is its own and not that of the deadline.
    const timeLeft = (end: number): number =>
      Math.max(end - performance.now(), milliseconds(this.#settings));
    const end = this.#outageEnd;
    const timer = end === undefined ? undefined : setTimeout(giveUp, timeLeft(end));
    signal.addEventListener("abort", giveUp);
    try {
      return await Submission.connect(link, this.#settings);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
    }
  }

  #settle({ index, text }: Reply): void {
    this.#outageEnd = undefined;
    this.#pending.get(index)?.resolve(text);
    this.#pending.delete(index);
  }
}
