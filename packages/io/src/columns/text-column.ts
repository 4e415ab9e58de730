import { quote } from "@foresail/core/internal";

/** Trimmed text, with null for a missing value. */
export type Cells = readonly (string | null)[];

/** A column whose type is not yet known. It is a view, so that its cells need no memory. */
export interface TextColumn {
  /** Not empty, and unique in its table. */
  readonly name: string;
  /** The name as the file has it, which may be empty. */
  readonly heading: string;
  readonly length: number;
  /** Whether its cells are names, which stay text whatever they look like. */
  readonly isLabel?: boolean;
  /** Trimmed text, or null for a missing value. */
  at(position: number): string | null;
  /** Where a cell stands in the file: `on line 2`, or `in row 2`. */
  placeOf(position: number): string;
}

const SAMPLE_CELLS = 200;

/** Some cells that are not missing, spread over the whole column. */
export function sampleCells(column: TextColumn): string[] {
  const stride = Math.ceil(column.length / SAMPLE_CELLS);
  const sample: string[] = [];
  for (let position = 0; position < column.length; ) {
    const cell = column.at(position);
    if (cell !== null) sample.push(cell);
    position += cell === null ? 1 : stride;
  }
  return sample;
}

/** Converts each cell that is not missing. */
export function mapCells<Value>(
  column: TextColumn,
  convert: (cell: string, position: number) => Value,
): (Value | null)[] {
  const values = new Array<Value | null>(column.length);
  for (let position = 0; position < column.length; position++) {
    const cell = column.at(position);
    values[position] = cell === null ? null : convert(cell, position);
  }
  return values;
}

/** Whether every cell that is not missing passes a test. */
export function everyCell(column: TextColumn, passes: (cell: string) => boolean): boolean {
  for (let position = 0; position < column.length; position++) {
    const cell = column.at(position);
    if (cell !== null && !passes(cell)) return false;
  }
  return true;
}

/** `"1,234" on line 2 of column "sales"`, for a message. */
export function describeCell(column: TextColumn, position: number): string {
  const cell = quote(column.at(position));
  return `${cell} ${column.placeOf(position)} of column ${quote(column.name)}`;
}
