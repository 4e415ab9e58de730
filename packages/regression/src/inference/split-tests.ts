import { bisect } from "../bisect.js";
import { twoSidedTail } from "../tails.js";
import { MISS_RATE, type TermFigures } from "./term-figures.js";

/** The least share of the splits that must agree: γ_min of Meinshausen, Meier and Bühlmann. */
const LEAST_SHARE = 0.05;
const HALVINGS = 20;

/** One term's least-squares fit on one half of the rows. */
export interface SplitTest {
  readonly estimate: number;
  readonly standardError: number;
  readonly df: number;
  /** How many columns were tested together, which multiplies the p-value. */
  readonly selected: number;
}

/**
 * One p-value from a term's tests, and the interval of the values that they do not reject. There
 * is none if too few splits kept the term, or if they contradict each other.
 */
export function poolTests(tests: readonly SplitTest[], splits: number): TermFigures {
  const pooled = (gap: (estimate: number) => number): number => poolPValues(tests, splits, gap);
  const pValue = pooled(Math.abs);
  if (tests.length < LEAST_SHARE * splits) return { pValue, confidenceInterval: null };

  const boundOn = (side: number): number => {
    const rejects = (value: number): boolean =>
      pooled((estimate) => side * (value - estimate)) < MISS_RATE;
    const inside = side * Math.min(...tests.map(({ estimate }) => side * estimate));
    let reach = Math.min(...tests.map(({ standardError }) => standardError));
    while (!rejects(inside + side * reach)) reach *= 2;
    return bisect(rejects, [inside + side * reach, inside], HALVINGS);
  };
  const [lower, upper] = [boundOn(-1), boundOn(1)];
  return { pValue, confidenceInterval: lower <= upper ? [lower, upper] : null };
}

/** (1 − ln γ_min) times the least of Q(γ)/γ, where Q is a quantile of the splits' p-values. */
function poolPValues(
  tests: readonly SplitTest[],
  splits: number,
  gap: (estimate: number) => number,
): number {
  const pValues = Float64Array.from(tests, ({ estimate, standardError, df, selected }) => {
    return selected * twoSidedTail(Math.max(0, gap(estimate)) / standardError, df);
  });
  const least = pValues.sort().reduce((best, pValue, index) => {
    const share = (index + 1) / splits;
    return share < LEAST_SHARE ? best : Math.min(best, pValue / share);
  }, 1);
  return Math.min(1, (1 - Math.log(LEAST_SHARE)) * least);
}
