import { fromColumns, type Matrix, zeros } from "@foresail/linalg";
import { ForwardSelection, type LinearModel } from "@foresail/regression";
import { meanOf } from "@foresail/regression/internal";
import { extrapolationGuard } from "./drift.js";
import { LEADING_TERMS, productsOf } from "./products.js";
import type { EquationSettings } from "./request.js";
import type { Candidate, Table } from "./table.js";
import { meanSquareAbout, robustWeights } from "./weights.js";

/** A mild cost for each term. Held-out rows then say how many of the terms to keep. */
const TERM_COST = 4;
/** By how much a hinge or a product must beat a plain part, which extrapolates more safely. */
const HANDICAP = 4;
/** The shrinkage, times the rows, over the share of the variance that is left unexplained. */
const SHRINKAGE = 40;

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

interface Fit extends TermPath {
  readonly errors: Float64Array;
}

/** Chooses and fits terms on the rows of a table whose weight is not 0. */
export function searchTerms(table: Table, weights: Float64Array, plan: SearchPlan): TermPath {
  const { maxTerms, hasProducts, settings } = plan;
  const fitIntercept = settings.features.has("Intercept");
  const rows = weights.filter((weight) => weight > 0).length;
  const select = (candidates: readonly Candidate[], pass: Pass): Fit =>
    selectFrom({ ...table, candidates }, pass, fitIntercept);
  /** Takes the outliers and the level of noise from a plain fit. Without noise nothing shrinks. */
  const after = ({ errors, shares }: Fit): Omit<Pass, "termCost"> => ({
    weights: robustWeights(weights, errors),
    shrinkage:
      (SHRINKAGE *
        Math.max(
          0,
          shares.reduce((left, share) => left - share, 1),
        )) /
      rows,
    maxTerms,
  });

  const isSafe = extrapolationGuard(table, settings.target);
  const simple = table.candidates.filter(isSafe);
  const pilot = select(simple, {
    weights,
    maxTerms: Math.min(LEADING_TERMS, Math.ceil(rows / 5)),
    termCost: Math.log(rows),
  });
  const products = hasProducts ? productsOf(pilot.terms, simple, settings).filter(isSafe) : [];
  const { terms } = select([...simple, ...products], {
    ...after(pilot),
    termCost: TERM_COST,
  });
  const plain = select(terms, { weights, maxTerms, termCost: 0 });
  return select(terms, { ...after(plain), termCost: 0 });
}

function selectFrom(
  { candidates, y }: Table,
  { weights, ...pass }: Pass,
  fitIntercept: boolean,
): Fit {
  const x = designOf(candidates, y.length);
  const handicaps = candidates.map(handicapOf);
  const selection = new ForwardSelection({ ...pass, handicaps, fitIntercept }).fit(x, y, {
    weights,
  });
  const variance = meanSquareAbout(fitIntercept ? meanOf(y, weights) : 0, y, weights);
  const rowsUsed = weights.map(Math.sign);
  const constant = {
    intercept: fitIntercept ? meanOf(y, rowsUsed) : 0,
    coefficients: new Float64Array(),
  };
  return {
    terms: selection.chosenColumns.map((column) => candidates[column]),
    stages: [constant, ...selection.stages],
    shares: selection.gains.map((gain) => gain / variance),
    errors: selection.predict(x).map((fitted, row) => y[row] - fitted),
  };
}

function handicapOf({ factors }: Candidate): number {
  const hinges = factors.filter(({ part }) => part.kind === "hinge").length;
  return HANDICAP * (hinges + factors.length - 1);
}

function designOf(candidates: readonly Candidate[], rows: number): Matrix {
  return candidates.length > 0
    ? fromColumns(candidates.map(({ values }) => values))
    : zeros(rows, 0);
}
