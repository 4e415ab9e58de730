import type { DecimalMark } from "../cells/written-number.js";

export type DateOrder = "dmy" | "mdy";

/** The serial number of 1970-01-01 in each of Excel's date systems. */
export const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 };

export type DateSystem = keyof typeof SERIAL_OF_1970;

/** What is known of how a file writes its values. */
export interface Conventions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The year from which serial dates count. The default is 1900. */
  readonly dateSystem?: DateSystem;
  /** What a word among numbers is. The default is an error, if the column is needed. */
  readonly stray?: "error" | "missing";
  /** The columns that are needed as numbers. The default is the one that would be forecast. */
  readonly numbers?: readonly string[];
  /** Whether `1.234` has decimals when nothing in the table says otherwise. */
  readonly expectsPoint: boolean;
}
