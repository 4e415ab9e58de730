/** Something worth knowing that did not stop the work. Libraries return these and print nothing. */
export interface Warning {
  /** A stable name for the kind of warning, such as `FILLED_GAPS`. */
  readonly code: string;
  readonly message: string;
}

export interface Warned<Value> {
  readonly value: Value;
  readonly warnings: readonly Warning[];
}

// Fitting and predicting are synchronous, so the running call owns this list. That spares every
// function between a step and its numerics a parameter for passing warnings up.
let collected: Warning[] | undefined;

/** Adds a warning to the result of the `fit`, `transform` or `predict` that is running. */
export function warn(code: string, message: string): void {
  if (collected && !collected.some((warning) => warning.message === message)) {
    collected.push({ code, message });
  }
}

/** Runs synchronous work and returns its warnings, which go no further. */
export function collectWarnings<Value>(work: () => Value): Warned<Value> {
  const outer = collected;
  const warnings: Warning[] = [];
  collected = warnings;
  try {
    return { value: work(), warnings };
  } finally {
    collected = outer;
  }
}

/** Like `collectWarnings`, but an enclosing call receives the warnings too. */
export function observeWarnings<Value>(work: () => Value): Warned<Value> {
  const result = collectWarnings(work);
  repeatWarnings(result.warnings);
  return result;
}

export function repeatWarnings(warnings: readonly Warning[]): void {
  for (const { code, message } of warnings) warn(code, message);
}
