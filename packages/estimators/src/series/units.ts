/** A change counts up to this many times the mean one, so that outliers do not set the scale. */
const LARGEST_CHANGE = 5;
const CLIPPING_ROUNDS = 2;
/** A change below this share of the spread is rounding error, and no unit to measure in. */
const LEAST_SHARE = 1e-6;

export interface Units {
  readonly center: number;
  readonly scale: number;
}

/** The mean, and the mean distance from it. Missing values are skipped. */
export function spreadOf(values: Float64Array): Units {
  // Measured from one of the values, so that the mean of a constant is exact.
  const first = values.find(Number.isFinite) ?? 0;
  const center = first + meanUpTo(shifted(values, first), Infinity);
  return { center, scale: meanUpTo(shifted(values, center).map(Math.abs), Infinity) || 1 };
}

/** The mean, and the usual change over `lag` rows. */
export function unitsOf(values: Float64Array, lag: number): Units {
  const { center, scale: spread } = spreadOf(values);
  const changes = changesOver(values, lag).map(Math.abs);
  let usual = meanUpTo(changes, Infinity);
  for (let round = 0; round < CLIPPING_ROUNDS; round++) {
    usual = meanUpTo(changes, LARGEST_CHANGE * usual);
  }
  return { center, scale: usual > LEAST_SHARE * spread ? usual : spread };
}

export function inUnits(values: Float64Array, { center, scale }: Units): Float64Array {
  const scaled = shifted(values, center);
  for (let row = 0; row < scaled.length; row++) scaled[row] /= scale;
  return scaled;
}

/** Each value from row `lag` on, less the one that many rows before it. */
export function changesOver(values: Float64Array, lag: number): Float64Array {
  const changes = values.slice(lag);
  for (let row = 0; row < changes.length; row++) changes[row] -= values[row];
  return changes;
}

function shifted(values: Float64Array, zero: number): Float64Array {
  const distances = values.slice();
  for (let row = 0; row < distances.length; row++) distances[row] -= zero;
  return distances;
}

function meanUpTo(values: Float64Array, limit: number): number {
  let sum = 0;
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    sum += Math.min(values[row], limit);
    count++;
  }
  return sum / count;
}
