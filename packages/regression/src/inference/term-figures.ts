/** The share of the time that a confidence interval misses. */
export const MISS_RATE = 0.05;

/**
 * What is known of one term. A figure is absent if the method does not give it, and null if the
 * data do not determine it.
 */
export interface TermFigures {
  /** The coefficient on the rescaled design. */
  readonly estimate?: number;
  readonly standardError?: number | null;
  /** The estimate over its standard error: t, or z for a generalised linear model. */
  readonly statistic?: number | null;
  /** Two-sided, against a coefficient of 0. */
  readonly pValue?: number | null;
  /** At 95%. */
  readonly confidenceInterval?: readonly [number, number] | null;
  /** The share of the random halves on which the lasso kept the column. */
  readonly probNonzero?: number;
  /** The column's share of all that the trees' splits gained. */
  readonly importance?: number;
  /** 1 for the most important column. */
  readonly importanceRank?: number;
}

export const UNDETERMINED: TermFigures = {
  standardError: null,
  pValue: null,
  confidenceInterval: null,
};
