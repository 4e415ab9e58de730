// A short formula can ask for more than any computer holds. Each limit is far above what a
// forecast needs, and is checked before the work that it bounds. Those on nesting and on the
// size of the design are among core's, which users can change.

export const MOST_TOKENS_IN_ARITHMETIC = 500;
export const MOST_FACTORS_IN_TERM = 10;
export const MOST_TERMS = 10_000;
