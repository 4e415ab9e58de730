import { ForesailError } from "@foresail/core";
import { Thread } from "./thread.js";

interface Borrower {
  resolve(thread: Thread): void;
  reject(reason: unknown): void;
}

export function closedError(): ForesailError {
  return new ForesailError("WORKER_FAILED", "The threads have been closed. Make a new runner.");
}

/** Lends threads in the order of asking. It starts one, or replaces one, only for a borrower. */
export class ThreadLender {
  readonly #limit: number;
  readonly #moduleUrls: readonly string[];
  /** With those that were stopped and have yet to end. */
  readonly #threads = new Set<Thread>();
  readonly #loading = new Set<Thread>();
  readonly #idle = new Set<Thread>();
  readonly #borrowers = new Set<Borrower>();
  #isClosed = false;

  constructor(limit: number, moduleUrls: readonly string[]) {
    this.#limit = limit;
    this.#moduleUrls = moduleUrls;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  async borrow(signal?: AbortSignal): Promise<Thread> {
    signal?.throwIfAborted();
    if (this.#isClosed) throw closedError();
    let borrower!: Borrower;
    const loan = new Promise<Thread>((resolve, reject) => {
      borrower = { resolve, reject };
    });
    const abort = (): void => {
      this.#borrowers.delete(borrower);
      borrower.reject(signal?.reason);
    };
    signal?.addEventListener("abort", abort);
    this.#borrowers.add(borrower);
    this.#lend();
    return loan.finally(() => signal?.removeEventListener("abort", abort));
  }

  giveBack(thread: Thread): void {
    this.#idle.add(thread);
    this.#lend();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#refuseAll(closedError());
    await Promise.all(Array.from(this.#threads, (thread) => thread.stop()));
  }

  #lend(): void {
    for (const thread of this.#idle) {
      const [borrower] = this.#borrowers;
      if (borrower === undefined) return;
      this.#idle.delete(thread);
      if (!thread.isAlive) continue;
      this.#borrowers.delete(borrower);
      borrower.resolve(thread);
    }
    while (this.#loading.size < this.#borrowers.size && this.#hasRoom()) this.#startThread();
  }

  #hasRoom(): boolean {
    return [...this.#threads].filter((thread) => thread.isAlive).length < this.#limit;
  }

  #startThread(): void {
    let thread: Thread;
    try {
      thread = new Thread(this.#moduleUrls);
    } catch (cause) {
      const reason = "The system refused to start a thread. Use fewer workers.";
      this.#refuseAll(new ForesailError("WORKER_FAILED", reason, { option: "workers", cause }));
      return;
    }
    this.#threads.add(thread);
    this.#loading.add(thread);
    void thread.ended.then(() => this.#threads.delete(thread));
    thread.loaded.then(
      () => {
        this.#loading.delete(thread);
        this.giveBack(thread);
      },
      (error) => {
        this.#loading.delete(thread);
        void thread.stop();
        this.#refuseAll(error);
      },
    );
  }

  #refuseAll(reason: unknown): void {
    for (const borrower of this.#borrowers) borrower.reject(reason);
    this.#borrowers.clear();
  }
}
