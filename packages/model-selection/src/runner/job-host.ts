import {
  ForesailError,
  type Limits,
  type NamedEntry,
  Registry,
  type RegistryEntry,
  setLimits,
} from "@foresail/core";
import { decode, encode, messageOf, nameOfEntry, quote } from "@foresail/core/internal";
import {
  type BatchMessage,
  failureReply,
  faultReply,
  type InputMessage,
  PROTOCOL,
  type ReplyMessage,
} from "./messages.js";
import type { JobKind } from "./runner.js";
import { settle } from "./settle.js";

interface OpenBatch {
  readonly kind: JobKind<unknown, unknown, unknown>;
  readonly limits: Limits;
  readonly shared: unknown;
}

/** Runs one job of a batch, and resolves to the text of its reply. It never rejects. */
export type JobHandler = (inputText: string) => Promise<string>;

/**
 * The receiving end of a batch. It runs only the code that it was made with. It takes on the sender's
 * limits, so it needs a thread to itself.
 */
export class JobHost {
  readonly #registry: Registry;
  readonly #names: ReadonlySet<string>;

  constructor(entries: Iterable<RegistryEntry>) {
    this.#registry = new Registry(entries);
    this.#names = new Set(Array.from(this.#registry, (entry) => describe(nameOfEntry(entry))));
  }

  /** Reads what the jobs of a batch share, once for all of them. */
  open(batchText: string): JobHandler {
    try {
      const batch = this.#read(JSON.parse(batchText));
      return (inputText) => this.#run(batch, inputText).catch(asFault);
    } catch (error) {
      return async () => asFault(error);
    }
  }

  #read(message: BatchMessage): OpenBatch {
    if (message.protocol !== PROTOCOL) {
      const reason = "A worker has another release of Foresail. Install the same one everywhere.";
      throw new ForesailError("WORKER_FAILED", reason);
    }
    this.#require(message.needs);
    const limits = decode(message.limits, this.#registry) as Limits;
    setLimits(limits);
    const kind = this.#registry.get<OpenBatch["kind"]>("job", message.kind);
    return { kind, limits, shared: decode(message.shared, this.#registry) };
  }

  async #run({ kind, limits, shared }: OpenBatch, inputText: string): Promise<string> {
    const message: InputMessage = JSON.parse(inputText);
    this.#require(message.needs);
    setLimits(limits);
    const registry = this.#registry;
    const input = decode(message.input, registry);
    const result = await settle(() => kind.run(input, { shared, registry }));
    if (!result.ok) return failureReply(result.error);
    const reply: ReplyMessage = { output: encode(result.output, { withState: true }) };
    return JSON.stringify(reply);
  }

  #require(needs: readonly NamedEntry[]): void {
    const missing = needs.map(describe).find((name) => !this.#names.has(name));
    if (missing === undefined) return;
    const reason = `A worker lacks ${missing}. Start the workers with a module that exports it, such as @foresail/forecast for all that is built in.`;
    throw new ForesailError("WORKER_FAILED", reason, { option: "modules" });
  }
}

function describe({ kind, id }: NamedEntry): string {
  return `the ${kind} ${quote(id)}`;
}

function asFault(error: unknown): string {
  if (error instanceof ForesailError) return faultReply(error);
  const reason = `A worker could not read its job: ${messageOf(error)}`;
  return faultReply(new ForesailError("WORKER_FAILED", reason));
}
