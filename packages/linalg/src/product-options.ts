import { checkSize } from "./check-size.js";
import type { Matrix } from "./matrix.js";

/** Which rows of a matrix take part in a product, and what is first taken off each column. */
export interface ProductOptions {
  /** The first row. The default is 0. */
  readonly start?: number;
  /** The row after the last. The default is the number of rows. */
  readonly end?: number;
  /** One for each column. */
  readonly offsets?: Float64Array;
}

export function checkProductOptions(a: Matrix, options: ProductOptions): void {
  const { start = 0, end = a.rows, offsets } = options;
  if (offsets) checkSize("The length of offsets", offsets.length, a.columns);
  if (start >= 0 && start <= end && end <= a.rows) return;
  throw new RangeError(`start and end must rise from 0 to ${a.rows}, but are ${start} and ${end}.`);
}
