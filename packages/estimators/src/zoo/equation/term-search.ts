import { columnOf, zeros } from "@foresail/linalg";
import { addScaled } from "@foresail/linalg/internal";
import { ForwardSelection, type LinearModel } from "@foresail/regression";
import { meanOf } from "@foresail/regression/internal";
import { extrapolationGuard } from "./drift.js";
import { LEADING_TERMS, productsOf } from "./products.js";
import type { EquationSettings } from "./request.js";
import { type Candidate, pick, placesWhere, type Table, thinning } from "./table.js";
import { meanSquareAbout, robustWeights } from "./weights.js";

/** A mild cost for each term. Held-out rows then say how many of the terms to keep. */
const TERM_COST = 4;
/** By how much a hinge or a product must beat a plain part, which extrapolates more safely. */
const HANDICAP = 4;
/** The shrinkage, times the rows, over the share of the variance that is left unexplained. */
const SHRINKAGE = 40;
/** All candidates are compared on about this many rows at most. Those chosen are fitted to all. */
const MOST_SEARCHED_ROWS = 6000;

export interface SearchPlan {
  readonly maxTerms: number;
  readonly hasProducts: boolean;
  readonly settings: EquationSettings;
}

/** Terms in the order in which they were chosen. Any prefix of them is a model. */
export interface TermPath {
  readonly terms: readonly Candidate[];
  /** The fit to no term, to the first, to the first two, and so on. */
  readonly stages: readonly LinearModel[];
  /** The share of the variance that each term explains. */
  readonly shares: readonly number[];
}

interface Pass {
  readonly weights: Float64Array;
  readonly maxTerms: number;
  readonly termCost: number;
  readonly shrinkage?: number;
}

/** Chooses and fits terms on the rows of a table whose weight is not 0. */
export function searchTerms(table: Table, weights: Float64Array, plan: SearchPlan): TermPath {
  const { maxTerms, hasProducts, settings } = plan;
  const fitIntercept = settings.features.has("Intercept");
  const select = (candidates: readonly Candidate[], pass: Pass): TermPath =>
    selectFrom({ ...table, candidates }, pass, fitIntercept);
  const isSafe = extrapolationGuard(table, settings.target);
  const simple = table.candidates.filter(isSafe);
  const isSearched = thinning(weights.length, MOST_SEARCHED_ROWS);
  const searched = weights.map((weight, row) => (isSearched(row) ? weight : 0));
  const rows = countRows(searched);

  const pilot = select(simple, {
    weights: searched,
    maxTerms: Math.min(LEADING_TERMS, Math.ceil(rows / 5)),
    termCost: Math.log(rows),
  });
  const products = hasProducts ? productsOf(pilot.terms, simple, settings).filter(isSafe) : [];
  const wide = select([...simple, ...products], {
    ...temperedBy(pilot, table.y, searched),
    maxTerms,
    termCost: TERM_COST,
  });
  // Under shrinkage a near copy of a term gains by sharing its penalty. Without, it drops out.
  const robust = robustWeights(weights, errorsOf(wide, table.y));
  const [first, second] = [pilot, wide].map(({ terms }) =>
    select(terms, { weights: robust, maxTerms, termCost: TERM_COST }),
  );
  // One early product can stand in for a few plain terms, and need many more to mend it.
  const tookProduct = second.terms.some(({ factors }) => factors.length > 1);
  const plain = tookProduct && scoreOf(first, rows) <= scoreOf(second, rows) ? first : second;
  return select(plain.terms, { ...temperedBy(plain, table.y, weights), maxTerms, termCost: 0 });
}

/** The errors on every row of the fit to the first `size` terms. */
export function errorsOf(path: TermPath, y: Float64Array, size = path.terms.length): Float64Array {
  const { intercept, coefficients } = path.stages[size];
  const errors = new Float64Array(y.length);
  for (let row = 0; row < y.length; row++) errors[row] = y[row] - intercept;
  for (const [k, coefficient] of coefficients.entries()) {
    addScaled(errors, -coefficient, path.terms[k].values);
  }
  return errors;
}

/** Takes the outliers and the level of noise from an unshrunk fit. Without noise nothing shrinks. */
function temperedBy(
  path: TermPath,
  y: Float64Array,
  weights: Float64Array,
): Pick<Pass, "weights" | "shrinkage"> {
  return {
    weights: robustWeights(weights, errorsOf(path, y)),
    shrinkage: (SHRINKAGE * unexplainedShare(path)) / countRows(weights),
  };
}

function selectFrom(
  table: Table,
  { weights: all, ...pass }: Pass,
  fitIntercept: boolean,
): TermPath {
  const { candidates } = table;
  const places = placesWhere(all.length, (row) => all[row] > 0);
  const [y, weights] = [pick(table.y, places), pick(all, places)];
  const x = zeros(places.length, candidates.length);
  for (const [j, { values }] of candidates.entries()) pick(values, places, columnOf(x, j));

  const handicaps = candidates.map(handicapOf);
  const selection = new ForwardSelection({ ...pass, handicaps, fitIntercept });
  selection.fit(x, y, { weights });
  const variance = meanSquareAbout(fitIntercept ? meanOf(y, weights) : 0, y, weights);
  const intercept = fitIntercept ? meanOf(y, null) : 0;
  return {
    terms: selection.chosenColumns.map((column) => candidates[column]),
    stages: [{ intercept, coefficients: new Float64Array() }, ...selection.stages],
    shares: selection.gains.map((gain) => gain / variance),
  };
}

function unexplainedShare({ shares }: TermPath): number {
  return Math.max(
    Number.EPSILON,
    shares.reduce((left, share) => left - share, 1),
  );
}

function scoreOf(path: TermPath, rows: number): number {
  return rows * Math.log(unexplainedShare(path)) + TERM_COST * path.terms.length;
}

function handicapOf({ factors }: Candidate): number {
  const hinges = factors.filter(({ part }) => part.kind === "hinge").length;
  return HANDICAP * (hinges + factors.length - 1);
}

function countRows(weights: Float64Array): number {
  let count = 0;
  for (let row = 0; row < weights.length; row++) if (weights[row] > 0) count++;
  return count;
}
