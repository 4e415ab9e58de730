// Each library is timed in a process of its own, which reads a request from standard input and
// writes a reply as the last line of standard output, both as JSON. With `--describe` it names what
// it has loaded instead.

import type { Failure } from "../measure/process.js";

export type ModelName = "prophet" | "mstl" | "ets" | "seasonal-ets" | "arima" | "seasonal-naive";
/** The default is whatever a library does when it is told no model. */
export type MethodName = ModelName | "default";
export type KernelName = "gram" | "product" | "cholesky" | "eigen" | "ridge-folds" | "ridge-loo";

/** One run fits a new model and forecasts with intervals. */
export interface ModelTask<Name extends MethodName = MethodName> {
  readonly name: Name;
  /** In epoch milliseconds, like `future`. */
  readonly ts: readonly number[];
  readonly y: readonly number[];
  readonly future: readonly number[];
  /** The shortest first, or 1 if there is none. Only MSTL takes more than that one. */
  readonly seasons: readonly number[];
  readonly coverage: number;
}

export interface KernelTask {
  readonly name: KernelName;
  /** A file of doubles: the columns of X one after another, and then y. */
  readonly file: string;
  readonly rows: number;
  readonly columns: number;
  /** The penalties that ridge searches. */
  readonly alphas: readonly number[];
}

export type Task = ModelTask | KernelTask;

/** How often the work is repeated after its first run. */
export interface Repeats {
  /** Repeats go on until they have taken this long, and there is at least one. */
  readonly forSeconds: number;
  /** A first run longer than this has none, since warming up is then a small part of it. */
  readonly unlessSeconds: number;
}

export interface Request<Given extends Task = Task> {
  readonly task: Given;
  readonly repeats: Repeats;
}

export interface Reply {
  /** The elapsed time of each run. */
  readonly seconds: readonly number[];
  /** The forecast, or a part of the kernel's result. */
  readonly values: readonly number[];
  /** The process's peak resident memory. Null where the system does not tell. */
  readonly megabytes: number | null;
}

/** Asks for one run of each task. The reply is a list with an answer to each. */
export interface Batch<Given extends Task = Task> {
  readonly tasks: readonly Given[];
}

export type Answer = Run | Failure;

/** A forecast with its bounds. JSON turns whatever is not a finite number into null. */
export interface Run {
  readonly seconds: number;
  readonly values: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}
