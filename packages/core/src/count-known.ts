/** The number of values other than NaN. */
export function countKnown(values: Float64Array): number {
  let count = 0;
  for (let position = 0; position < values.length; position++) {
    if (!Number.isNaN(values[position])) count++;
  }
  return count;
}
