// Each library is timed in a process of its own, which reads a task from standard input and writes
// a reply to standard output, both as JSON. With `--describe` it names what it has loaded instead.

export type ModelName = "prophet" | "mstl" | "ets" | "seasonal-ets" | "arima";
export type KernelName = "gram" | "product" | "cholesky" | "eigen" | "ridge-folds" | "ridge-loo";

/** One run fits a new model and forecasts with intervals. */
export interface ModelTask {
  readonly name: ModelName;
  /** In epoch milliseconds, like `future`. */
  readonly ts: readonly number[];
  readonly y: readonly number[];
  readonly future: readonly number[];
  /** The shortest first. Only MSTL takes more than that one. */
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
