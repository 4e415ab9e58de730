import type { MessagePort } from "node:worker_threads";
import type { SharedBatch } from "./shared-batch.js";

/** What a thread is started with. Nothing that it is sent later names a module. */
export interface ThreadSetup {
  readonly moduleUrls: readonly string[];
  /** A channel of its own, since a user's module may write to `parentPort`. */
  readonly port: MessagePort;
}

export interface ToThread {
  readonly batch: SharedBatch;
  readonly inputText: string;
  /** Whether to tell when the job starts. */
  readonly isTimed: boolean;
}

export type FromThread =
  | { readonly type: "loaded" }
  | { readonly type: "notLoaded"; readonly reason: string }
  | { readonly type: "started" }
  | { readonly type: "replied"; readonly replyText: string };
