import { quote } from "@foresail/core/internal";

/** Trimmed text, with null for a missing value. */
export type Cells = readonly (string | null)[];

/** A column whose type is not yet known. */
export interface TextColumn {
  /** Not empty, and unique in its table. */
  readonly name: string;
  /** The name as the file has it, which may be empty. */
  readonly heading: string;
  /** Makes the list of cells, so that only one column's list need exist at a time. */
  cells(): Cells;
  /** The line of the file that a cell comes from. */
  lineOf(position: number): number;
}

/** `"1,234" on line 2 of column "sales"`, for a message. */
export function describeCell(column: TextColumn, position: number): string {
  const cell = quote(column.cells()[position]);
  return `${cell} on line ${column.lineOf(position)} of column ${quote(column.name)}`;
}
