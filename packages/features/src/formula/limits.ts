// A short formula can ask for more than any computer holds. Each limit is far above what a
// forecast needs, and is checked before the work that it bounds.

export const DEEPEST_NESTING = 50;
export const MOST_TOKENS_IN_ARITHMETIC = 500;
export const MOST_FACTORS_IN_TERM = 10;
export const MOST_TERMS = 10_000;
export const MOST_COLUMNS = 10_000;
/** Rows times columns: 4 GB of numbers. */
export const MOST_CELLS = 500_000_000;
