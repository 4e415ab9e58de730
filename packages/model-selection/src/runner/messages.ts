import type { ErrorCode, ForesailError, NamedEntry } from "@foresail/core";
import type { encode } from "@foresail/core/internal";

/** Raise this when a message, or the data of a built-in kind of job, changes its shape. */
export const PROTOCOL = 1;

type Encoded = ReturnType<typeof encode>;

/** What a worker is sent once for a batch. It names code, and never holds any. */
export interface BatchMessage {
  readonly protocol: number;
  readonly kind: string;
  /** What the worker's registry must have. */
  readonly needs: readonly NamedEntry[];
  /** Those of the sender, so that a job is refused there if and only if it would be here. */
  readonly limits: Encoded;
  readonly shared: Encoded;
}

export interface InputMessage {
  readonly needs: readonly NamedEntry[];
  readonly input: Encoded;
}

export interface ErrorMessage {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly step?: string;
  readonly option?: string;
}

/** A `failure` is the job's own. A `fault` is one of the set-up, which any job would meet. */
export type ReplyMessage =
  | { readonly output: Encoded }
  | { readonly failure: ErrorMessage }
  | { readonly fault: ErrorMessage };

/** The reply for a job that failed, or that had to be given up. */
export function failureReply(error: ForesailError): string {
  return JSON.stringify({ failure: errorMessage(error) } satisfies ReplyMessage);
}

/** The reply that stops a whole run. */
export function faultReply(error: ForesailError): string {
  return JSON.stringify({ fault: errorMessage(error) } satisfies ReplyMessage);
}

function errorMessage({ code, reason, step, option }: ForesailError): ErrorMessage {
  return { code, reason, step, option };
}
