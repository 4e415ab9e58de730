import type { DecimalMark } from "../cells/written-number.js";

export type DateOrder = "dmy" | "mdy";

/** What is known of how a file writes its values. */
export interface Conventions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** What a word among numbers is. The default is an error, if the column is needed. */
  readonly stray?: "error" | "missing";
  /** The columns that are needed as numbers. The default is the one that would be forecast. */
  readonly numbers?: readonly string[];
  /** Whether `1.234` has decimals when nothing in the table says otherwise. */
  readonly expectsPoint: boolean;
}
