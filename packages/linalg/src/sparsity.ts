/** A column is sparse if the rows that differ from its usual value have at most this share of the weight. */
const SPARSE_SHARE = 0.25;

const VOTERS = 16;
/** Multiples of the golden ratio spread the voters evenly, and in step with no season. */
const SPACING = 0.6180339887498949;

interface Sparsity {
  /** The value of most rows, or null if the column is dense. */
  readonly usual: number | null;
  /** The weight of the other rows, or of all rows if the column is dense. */
  readonly unusualWeight: number;
}

/** A row weighs the square of its scale, and all together weigh `weight`. */
export function sparsityOf(values: Float64Array, scales: Float64Array, weight: number): Sparsity {
  const usual = likelyMajority(values);
  const limit = SPARSE_SHARE * weight;
  const unusualWeight = weightOfOthers(values, usual, scales, limit);
  return unusualWeight > limit ? { usual: null, unusualWeight: weight } : { usual, unusualWeight };
}

/** Stops counting above `limit`. */
function weightOfOthers(
  values: Float64Array,
  usual: number,
  scales: Float64Array,
  limit: number,
): number {
  let weight = 0;
  for (let i = 0; i < values.length && weight <= limit; i++) {
    if (values[i] !== usual) weight += scales[i] * scales[i];
  }
  return weight;
}

/** Boyer and Moore's majority vote, among a few of the values. A wrong guess costs only time. */
function likelyMajority(values: Float64Array): number {
  let candidate = 0;
  let lead = 0;
  for (let voter = 0; voter < Math.min(VOTERS, values.length); voter++) {
    const value = values[Math.floor(((voter * SPACING) % 1) * values.length)];
    if (lead === 0) candidate = value;
    lead += value === candidate ? 1 : -1;
  }
  return candidate;
}
