/** A column with less than this share of its square unexplained is a sum of the earlier ones. */
export const DEPENDENT_SHARE = 1e-11;

export interface Resampling {
  /** Null leaves the number to the method. */
  readonly resamples: number | null;
  readonly seed: number;
}
