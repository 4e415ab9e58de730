import { standardDeviation } from "simple-statistics";

/** The known values of a column, in ascending order. */
export type Sample = readonly number[];

export function sampleOf(values: Float64Array): Sample {
  return Array.from(values.filter((value) => !Number.isNaN(value)).sort());
}

/** Whether any two values differ. A computed deviation cannot tell, for it has rounding error. */
export function varies(sample: Sample): boolean {
  return sample[0] !== sample.at(-1);
}

/** The standard deviation with the divisor n, or 1 for a constant: something safe to divide by. */
export function deviationOrOne(sample: Sample): number {
  return varies(sample) ? standardDeviation(sample) : 1;
}
