import type { Warning } from "@foresail/core";

/** A table that was read from a file. */
export interface ReadResult {
  /** Equally long columns by name, ready for `Frame.from`. */
  readonly columns: Record<string, ArrayLike<unknown>>;
  /** What was left out, renamed or assumed on the way. */
  readonly warnings: readonly Warning[];
  /** The zone that a Parquet or Arrow file states for its times, to pass on to `Frame.from`. */
  readonly timeZone?: string;
}
