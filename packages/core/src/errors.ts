/** The kind of a failure. Codes are stable; the wording of messages is not. */
export type ErrorCode =
  | "CONNECTION_FAILED"
  | "FILE_ERROR"
  | "INVALID_DATA"
  | "INVALID_DOCUMENT"
  | "INVALID_PARAMETER"
  | "LIMIT_EXCEEDED"
  | "MISSING_VALUE"
  | "NOT_ENOUGH_DATA"
  | "NOT_FITTED"
  | "SEARCH_FAILED"
  | "STEP_FAILED"
  | "STORAGE_FAILED"
  | "STUDY_MISMATCH"
  | "TIMED_OUT"
  | "UNKNOWN_COLUMN"
  | "UNKNOWN_NAME"
  | "UNKNOWN_PARAMETER"
  | "UNSUPPORTED"
  | "WORKER_FAILED";

export interface ErrorDetails {
  /** The address of the step that failed, such as `input__response__null`. */
  readonly step?: string;
  /** The option that settles the problem, so that an application can name its own flag for it. */
  readonly option?: string;
  readonly cause?: unknown;
}

/** The one error that Foresail throws. Its message names what is wrong and the remedy. */
export class ForesailError extends Error {
  override readonly name = "ForesailError";
  readonly code: ErrorCode;
  /** The message without its mention of the step and the option. */
  readonly reason: string;
  readonly step: string | undefined;
  readonly option: string | undefined;

  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    const { step, option, cause } = details;
    const where = step === undefined ? "" : `In step ${step}: `;
    const how = option === undefined ? "" : ` (Option: ${option})`;
    super(where + reason + how, cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.step = step;
    this.option = option;
  }

  /** The same failure with some details replaced. */
  with(details: ErrorDetails): ForesailError {
    const { step, option, cause } = this;
    return new ForesailError(this.code, this.reason, { step, option, cause, ...details });
  }
}

/** Runs `work`, and marks any failure as having happened inside the step called `name`. */
export function inStep<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ForesailError) {
      throw error.with({ step: error.step === undefined ? name : `${name}__${error.step}` });
    }
    throw new ForesailError("STEP_FAILED", messageOf(error), { step: name, cause: error });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
