import { HeldOutErrors } from "./held-out.js";
import { filterRows, type Table, thinning } from "./table.js";
import type { SearchPlan, TermPath } from "./term-search.js";

/** Errors are held out on about this many rows at most, since each block takes a whole search. */
const MOST_HELD_OUT_ROWS = 2500;

interface Validation {
  /** How many terms to keep. */
  readonly size: number;
  /** Errors like those to expect of them. */
  readonly errors: Float64Array;
}

/** Keeps the terms that are sure, or all if more do better on held-out rows, unless they do harm. */
export function validate(path: TermPath, table: Table, plan: SearchPlan): Validation {
  const sure = sureSize(path, table);
  const rows = table.y.length;
  if (rows === 1) return { size: sure, errors: Float64Array.of(0) };
  if (rows > MOST_HELD_OUT_ROWS) {
    // Fewer rows support fewer terms, so these say nothing of the size.
    const thinned = filterRows(table, thinning(rows, MOST_HELD_OUT_ROWS));
    return { size: sure, errors: new HeldOutErrors(thinned, plan).errors(sure) };
  }
  const heldOut = new HeldOutErrors(table, plan);
  const wanted = heldOut.bestSize > sure ? path.terms.length : sure;
  const size = Math.min(wanted, heldOut.largestSafeSize);
  return { size, errors: heldOut.errors(size) };
}

/** The prefix that a strict criterion keeps, which chance alone would hardly lengthen. */
function sureSize({ shares }: TermPath, { candidates, y }: Table): number {
  const termCost = Math.log(y.length * candidates.length);
  let left = 1;
  const scores = shares.map((share, k) => {
    left -= share;
    return y.length * Math.log(Math.max(left, Number.EPSILON)) + (k + 1) * termCost;
  });
  return scores.indexOf(Math.min(0, ...scores)) + 1;
}
