import type { Frame } from "@foresail/core";

/** The same rows with other values of the target. */
export function withTarget(rows: Frame, values: Float64Array): Frame {
  return rows.with([[rows.target as string, values]]);
}
