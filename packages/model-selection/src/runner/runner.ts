import type { ForesailError, NamedEntry, Registry, RegistryEntry } from "@foresail/core";

/**
 * Work that can be done in another thread or on another machine, which finds it by its id. So
 * `Input`, `Shared` and `Output` may hold only what can be saved: plain data, frames and steps.
 */
export interface JobKind<Input, Shared, Output> extends NamedEntry {
  readonly kind: "job";
  /** May be called again for the same input, so it must not change its arguments. */
  run(input: Input, context: JobContext<Shared>): Output | Promise<Output>;
}

export interface JobContext<Shared> {
  readonly shared: Shared;
  /** Where the job looks up code that its data names, such as a metric. */
  readonly registry: Registry;
  readonly signal?: AbortSignal;
}

/** Jobs of one kind: one for each input. */
export interface Batch<Input, Shared, Output> {
  readonly kind: JobKind<Input, Shared, Output>;
  /** An asynchronous source is asked for an input only when a worker is free to start on it. */
  readonly inputs: readonly Input[] | AsyncIterable<Input>;
  /** What all the jobs read. A worker is sent it only once. */
  readonly shared: Shared;
  /** The code that jobs look up or put in their outputs. A worker must have the same by itself. */
  readonly entries?: readonly RegistryEntry[];
}

/** A job's output or, if it threw or its runner had to give it up, the reason. */
export type JobResult<Output> =
  | { readonly ok: true; readonly output: Output }
  | { readonly ok: false; readonly error: ForesailError };

export interface RunOptions<Output> {
  /**
   * Called once for each job as it ends, in any order, with the index of its input. The job's place
   * is not given to another until what this returns has settled. If it throws, the run stops.
   */
  readonly onResult: (result: JobResult<Output>, index: number) => void | Promise<void>;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The seconds that one job may run for. It is then stopped, and fails with `TIMED_OUT`. */
  readonly jobTimeout?: number;
}

/** Decides where jobs run. Nothing that uses a runner depends on which one it is. */
export interface Runner {
  /** Resolves once every job has ended. A job that fails stops no other. */
  run<Input, Shared, Output>(
    batch: Batch<Input, Shared, Output>,
    options: RunOptions<Output>,
  ): Promise<void>;
}
