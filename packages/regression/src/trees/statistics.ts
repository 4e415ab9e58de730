import { sumOf } from "../moments.js";
import type { Sample } from "../sampling.js";

/** The mean over some rows, repeats included. It is exact if their values are equal. */
export function meanOver(rows: Int32Array, values: Float64Array, sample: Sample): number {
  const first = values[rows[0]];
  let sum = 0;
  let size = 0;
  for (const row of rows) {
    sum += sample[row] * (values[row] - first);
    size += sample[row];
  }
  return first + sum / size;
}

/** The least of the rows' values that at least a share `level` of them do not exceed. */
export function quantileOver(rows: Int32Array, values: Float64Array, level: number): number {
  const sorted = Float64Array.from(rows, (row) => values[row]).sort();
  return sorted[Math.ceil(level * rows.length) - 1];
}

/** Each value as a share of their sum, or zeros if that is 0. */
export function sharesOf(values: Float64Array): Float64Array {
  const total = sumOf(values);
  return values.map((value) => (total > 0 ? value / total : 0));
}
