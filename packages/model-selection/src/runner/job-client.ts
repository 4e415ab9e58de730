import { ForesailError, getLimits, Registry, type RegistryEntry } from "@foresail/core";
import { decode, encode, entriesIn, nameOfEntry } from "@foresail/core/internal";
import {
  type BatchMessage,
  type ErrorMessage,
  type InputMessage,
  PROTOCOL,
  type ReplyMessage,
} from "./messages.js";
import type { Batch, JobResult } from "./runner.js";

const WHOLE = { withState: true };

/** The sending end of a batch: turns its jobs into text for a `JobHost`, and replies into results. */
export class JobClient<Input, Shared, Output> {
  /** The text that a worker needs once, before any job of the batch. */
  readonly batchText: string;
  readonly #entries: Set<RegistryEntry>;
  #registry: Registry;

  constructor({ kind, shared, entries = [] }: Batch<Input, Shared, Output>) {
    this.#entries = new Set([kind, ...entries, ...entriesIn(shared)]);
    this.#registry = new Registry(this.#entries);
    const message: BatchMessage = {
      protocol: PROTOCOL,
      kind: kind.id,
      needs: Array.from(this.#entries, nameOfEntry),
      limits: encode(getLimits(), WHOLE),
      shared: encode(shared, WHOLE),
    };
    this.batchText = JSON.stringify(message);
  }

  inputText(input: Input): string {
    const entries = entriesIn(input);
    this.#learn(entries);
    const message: InputMessage = { needs: entries.map(nameOfEntry), input: encode(input, WHOLE) };
    return JSON.stringify(message);
  }

  /** Throws if the reply tells of a fault in the worker's set-up. */
  resultOf(replyText: string): JobResult<Output> {
    const reply: ReplyMessage = JSON.parse(replyText);
    if ("fault" in reply) throw errorFrom(reply.fault);
    if ("failure" in reply) return { ok: false, error: errorFrom(reply.failure) };
    return { ok: true, output: decode(reply.output, this.#registry) as Output };
  }

  /** An output may hold any step that was sent. */
  #learn(entries: readonly RegistryEntry[]): void {
    if (entries.every((entry) => this.#entries.has(entry))) return;
    for (const entry of entries) this.#entries.add(entry);
    this.#registry = new Registry(this.#entries);
  }
}

function errorFrom({ code, reason, step, option }: ErrorMessage): ForesailError {
  return new ForesailError(code, reason, { step, option });
}
