import { robustRidge } from "../optimize/robust-ridge.js";
import { surprises } from "./surprises.js";
import type { Term } from "./term.js";

/** A row is compared with the same phase of this many earlier cycles. */
const CYCLES_COMPARED = 2;
const ROUNDS = 2;
/** A first fit leaves the terms that may be large almost free, */
const FREE_PENALTY = 0.01;
/** and this share of each one's square is then added to its prior variance. */
const SIZE_BELIEVED = 0.25;

interface Layout {
  isUsable(row: number): boolean;
  /** The longest cycle, or 1. */
  readonly season: number;
  readonly rowsPerDay: number;
}

/** The coefficient of each term in a target that also has a trend and a season. */
export function fitTerms(
  terms: readonly Term[],
  target: Float64Array,
  layout: Layout,
): Float64Array {
  const { isUsable, season, rowsPerDay } = layout;
  if (terms.length === 0) return new Float64Array(0);
  // Without a drift of its own, a steady trend would go to any regressor that has one too.
  const drift = target.map((_, row) => row / season);
  const columns = [...terms.map(({ values }) => values), drift, target];
  const table = surprises(columns, isUsable, { lag: season, count: CYCLES_COMPARED });
  if (table.rows === 0) return new Float64Array(terms.length);

  const fit = (penalties: readonly number[], rounds: number): Float64Array => {
    // The rows of one day err alike, so together they tell no more than one.
    const scaled = Float64Array.from([...penalties, 0], (penalty) => penalty * rowsPerDay);
    return robustRidge({ table, penalties: scaled, rounds }).slice(0, -1);
  };
  const stated = terms.map(({ penalty }) => penalty);
  if (!terms.some(({ mayBeLarge }) => mayBeLarge)) return fit(stated, ROUNDS);
  const sizes = fit(
    terms.map(({ penalty, mayBeLarge }) => (mayBeLarge ? FREE_PENALTY : penalty)),
    0,
  );
  const adapted = terms.map(({ penalty, mayBeLarge }, term) =>
    mayBeLarge ? 1 / (1 / penalty + SIZE_BELIEVED * sizes[term] ** 2) : penalty,
  );
  return fit(adapted, ROUNDS);
}
