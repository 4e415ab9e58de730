import type { DecimalMark } from "../cells/written-number.js";

export type DateOrder = "dmy" | "mdy";

/** What is known of how a file writes its values. */
export interface Conventions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** Whether `1.234` has decimals when nothing in the table says otherwise. */
  readonly expectsPoint: boolean;
}
