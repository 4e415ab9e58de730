import { calendarCandidates } from "./calendar-candidates.js";
import { columnCandidates } from "./column-candidates.js";
import type { Equation } from "./equation.js";
import { HeldOutErrors } from "./held-out.js";
import { errorQuantilesOf } from "./interval.js";
import { affordableRows, affordsProducts } from "./memory.js";
import { productCount } from "./products.js";
import type { EquationRequest, EquationSettings } from "./request.js";
import { Sample } from "./sample.js";
import { filterRows, type Table, tabulate } from "./table.js";
import { type SearchPlan, searchTerms, type TermPath } from "./term-search.js";
import { meanSquareAbout, recencyWeights } from "./weights.js";

const MOST_TERMS = 50;
/** The fewest rows for each term, when the cap on terms is automatic and when it is given. */
const ROWS_PER_TERM = { automatic: 5, given: 2 };
/** Errors are held out on about this many rows at most, since each block takes a whole search. */
const MOST_HELD_OUT_ROWS = 2500;
/** Its multiples spread evenly over 0 to 1, and fall in step with no season. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Null if there is no row to learn from. */
export function buildEquation(request: EquationRequest): Equation | null {
  const { settings } = request;
  const sample = new Sample(request.series, request.offsets);
  if (sample.length === 0) return null;
  const parts = [...columnCandidates(sample, settings), ...calendarCandidates(sample, request)];
  const table = tabulate(parts, affordableRows(sample, parts.length, settings));
  const plan = planFor(table, settings);
  const path = searchTerms(table, recencyWeights(table.recency), plan);
  const { size, errors } = validate(path, table, plan);

  const { intercept, coefficients } = path.stages[size];
  const variance = meanSquareAbout(path.stages[0].intercept, table.y, null);
  return {
    intercept,
    terms: path.terms.slice(0, size).map(({ factors }, k) => ({
      factors,
      coefficient: coefficients[k],
      gain: path.shares[k] * variance,
    })),
    stages: path.stages
      .slice(1, size + 1)
      .map((stage) => Float64Array.of(stage.intercept, ...stage.coefficients)),
    variance,
    error: Math.sqrt(meanSquareAbout(0, errors, null)),
    errorQuantiles: errorQuantilesOf(errors),
    rowCount: table.y.length,
  };
}

function planFor({ candidates, y }: Table, settings: EquationSettings): SearchPlan {
  const { maxTerms, features } = settings;
  const rowsPerTerm = maxTerms === null ? ROWS_PER_TERM.automatic : ROWS_PER_TERM.given;
  const fewest = features.has("Intercept") ? 0 : 1;
  const afforded = Math.max(fewest, Math.floor(y.length / rowsPerTerm));
  const columns = candidates.length + productCount(candidates);
  return {
    maxTerms: Math.min(maxTerms ?? MOST_TERMS, afforded),
    hasProducts: features.has("Polynomial") && affordsProducts(y.length, columns, settings),
    settings,
  };
}

/** How many terms of a path to keep, and the errors to expect of them. */
function validate(
  path: TermPath,
  table: Table,
  plan: SearchPlan,
): { size: number; errors: Float64Array } {
  const sure = sureSize(path, table);
  const rows = table.y.length;
  if (rows === 1) return { size: sure, errors: Float64Array.of(0) };
  if (rows > MOST_HELD_OUT_ROWS) {
    // Fewer rows support fewer terms, so these say nothing of the size.
    const thinned = filterRows(
      table,
      (row) => (row * GOLDEN_RATIO) % 1 < MOST_HELD_OUT_ROWS / rows,
    );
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
