import type { Redis } from "ioredis";
import { SCRIPTS, type ScriptName } from "./scripts.js";
import { BEATS, milliseconds, type QueueSettings } from "./settings.js";

const PREFIX = "foresail";
/** Redis answers each piece, so a long upload is not taken for silence. */
const PIECE_BYTES = 256 * 1024;
const MOST_REPLIES = 256;

/** The data of a BullMQ job. */
export interface JobData {
  readonly run: string;
  readonly index: number;
  readonly inputText: string;
  readonly jobTimeout?: number;
  /** How many workers the job had lost when it was last started on probation. */
  readonly probationAt?: number;
}

export interface Reply {
  readonly index: number;
  readonly text: string;
}

interface RunState {
  readonly hasBatch: boolean;
  /** The number of the run's jobs and unread replies. */
  readonly held: number;
  /** Those of all live workers. */
  readonly threads: number;
}

export interface WorkerEntry {
  readonly id: string;
  readonly threads: number;
}

type Argument = string | number | Buffer;
type Scripted = Record<ScriptName, (...args: Argument[]) => Promise<unknown>>;

/** What a queue keeps in Redis beside BullMQ's jobs: batches, replies and the list of workers. */
export class QueueStore {
  readonly #redis: Redis;
  readonly #settings: QueueSettings;
  readonly #prefix: string;
  readonly #lease: number;

  constructor(redis: Redis, settings: QueueSettings) {
    this.#redis = redis;
    this.#settings = settings;
    this.#prefix = `${PREFIX}:${settings.queue}:`;
    this.#lease = milliseconds(settings, BEATS.lease);
    for (const [name, lua] of SCRIPTS) redis.defineCommand(name, { lua, numberOfKeys: 0 });
  }

  /** For BullMQ, whose check of the server's version prints warnings. */
  get bullOptions(): { connection: Redis; prefix: string; skipVersionCheck: true } {
    return { connection: this.#redis, prefix: PREFIX, skipVersionCheck: true };
  }

  /**
   * Nothing is published to the run's channel. The subscription ends the moment that its process
   * dies, and yet lasts while the process is merely busy, which tells workers whom to work for.
   */
  async openRun(run: string, batchText: string): Promise<void> {
    const key = this.#batchKey(run);
    await this.#redis.subscribe(key);
    const bytes = Buffer.from(batchText);
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      await this.#call("appendBatch", run, piece);
    }
  }

  async leaseJob(jobId: string): Promise<void> {
    await this.#call("leaseJob", jobId);
  }

  async renewRun(run: string): Promise<RunState> {
    const [hasBatch, held, threads] = (await this.#call("renewRun", run)) as number[];
    return { hasBatch: hasBatch === 1, held, threads };
  }

  async removeRun(run: string): Promise<void> {
    await this.#call("removeRun", run);
  }

  /** Blocks the connection until there are replies, or for a heartbeat. */
  async takeReplies(run: string): Promise<Reply[]> {
    const key = `${this.#prefix}replies:${run}`;
    const [first, others] = await Promise.all([
      this.#redis.blpop(key, this.#settings.heartbeat),
      this.#redis.lpop(key, MOST_REPLIES),
    ]);
    return [...(first?.slice(1) ?? []), ...(others ?? [])].map((entry) => {
      const colon = entry.indexOf(":");
      return { index: Number(entry.slice(0, colon)), text: entry.slice(colon + 1) };
    });
  }

  async isWanted(run: string): Promise<boolean> {
    return (await this.#call("isWanted", run)) !== 0;
  }

  readBatch(run: string): Promise<string | null> {
    return this.#redis.get(this.#batchKey(run));
  }

  async reply(run: string, { index, text }: Reply): Promise<void> {
    await this.#call("reply", run, `${index}:${text}`);
  }

  async announceWorker({ id, threads }: WorkerEntry): Promise<void> {
    const lifetime = milliseconds(this.#settings, BEATS.lock);
    await this.#call("announceWorker", `${id}:${threads}`, lifetime);
  }

  async withdrawWorker({ id, threads }: WorkerEntry): Promise<void> {
    await this.#call("withdrawWorker", `${id}:${threads}`);
  }

  #batchKey(run: string): string {
    return `${this.#prefix}batch:${run}`;
  }

  #call(name: ScriptName, ...args: Argument[]): Promise<unknown> {
    return (this.#redis as Redis & Scripted)[name](this.#prefix, this.#lease, ...args);
  }
}
