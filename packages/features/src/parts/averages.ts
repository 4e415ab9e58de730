/** The mean of each value and the `window − 1` before it. It is missing if any of them is. */
export function movingAverages(values: Float64Array, window: number): Float64Array {
  const means = new Float64Array(values.length).fill(NaN);
  let sum = 0;
  let run = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) {
      sum = 0;
      run = 0;
      continue;
    }
    sum += values[row] - (run >= window ? values[row - window] : 0);
    if (++run >= window) means[row] = sum / window;
  }
  return means;
}

/**
 * Averages whose weights shrink by 2 / (window + 1) with each known value, as pandas'
 * `ewm(span=window, min_periods=window, ignore_na=True)`. One is missing where its own value is.
 */
export function exponentialAverages(values: Float64Array, window: number): Float64Array {
  const kept = 1 - 2 / (window + 1);
  const means = new Float64Array(values.length).fill(NaN);
  let sum = 0;
  let weight = 0;
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    sum = kept * sum + values[row];
    weight = kept * weight + 1;
    if (++count >= window) means[row] = sum / weight;
  }
  return means;
}
