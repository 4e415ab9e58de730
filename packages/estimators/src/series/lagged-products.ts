/** The sum of each value times the one `lag` rows before it. */
export function laggedProducts(values: Float64Array, lag: number): number {
  let sum = 0;
  for (let row = lag; row < values.length; row++) sum += values[row] * values[row - lag];
  return sum;
}
