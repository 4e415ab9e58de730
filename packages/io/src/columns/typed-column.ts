import type { TextColumn } from "./text-column.js";

/** A column with its type. Among numbers, a stray word is still NaN like a missing value. */
export interface TypedColumn {
  readonly source: TextColumn;
  readonly values: Float64Array | readonly (string | boolean | Date | null)[];
  /** Whether the values are times, apart from any cell that could not be read. */
  readonly isTime?: boolean;
}
