/** A forecast may leave the range seen so far by this share of it, */
const ALLOWANCE = 0.5;
/** and go on at this many times the pace that would cross the range once in the history. */
const PACE = 3;

/** Holds each path, in place, to what the rows before its origin make plausible. */
export function keepPlausible(
  paths: readonly Float64Array[],
  series: Float64Array,
  origins: readonly number[],
): void {
  let [row, least, most] = [0, Infinity, -Infinity];
  for (const [index, path] of paths.entries()) {
    for (; row < origins[index]; row++) {
      least = Math.min(least, series[row]);
      most = Math.max(most, series[row]);
    }
    for (let step = 0; step < path.length; step++) {
      const margin = (most - least) * (ALLOWANCE + (PACE * (step + 1)) / row);
      path[step] = Math.min(Math.max(path[step], least - margin), most + margin);
    }
  }
}
