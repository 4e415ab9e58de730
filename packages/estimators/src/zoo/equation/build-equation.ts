import type { Part } from "@foresail/features/internal";
import { calendarCandidates } from "./calendar-candidates.js";
import { columnCandidates } from "./column-candidates.js";
import type { Equation } from "./equation.js";
import { errorQuantilesOf } from "./interval.js";
import { affordableRows, affordsProducts } from "./memory.js";
import { productCount } from "./products.js";
import type { EquationRequest, EquationSettings } from "./request.js";
import { Sample } from "./sample.js";
import { type Table, tabulate } from "./table.js";
import { type SearchPlan, searchTerms } from "./term-search.js";
import { validate } from "./validate.js";
import { meanSquareAbout, recencyWeights } from "./weights.js";

const MOST_TERMS = 50;
/** The share of the rows that is not worth a second search. */
const FEW_ROWS_LOST = 0.1;
/** The fewest rows for each term, when the cap on terms is automatic and when it is given. */
const ROWS_PER_TERM = { automatic: 5, given: 2 };

/** Null if there is no row to learn from. */
export function buildEquation(request: EquationRequest): Equation | null {
  const { settings } = request;
  const sample = new Sample(request.series, request.offsets);
  if (sample.length === 0) return null;
  const parts = [...columnCandidates(sample, settings), ...calendarCandidates(sample, request)];
  const table = tableOf(parts, affordableRows(sample, parts.length, settings), settings);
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

/** Where candidates cost many rows, a first search shows which of them can go, to win rows back. */
function tableOf(parts: readonly Part[], sample: Sample, settings: EquationSettings): Table {
  const table = tabulate(parts, sample);
  if (table.y.length >= (1 - FEW_ROWS_LOST) * sample.length) return table;
  const { terms } = searchTerms(table, recencyWeights(table.recency), planFor(table, settings));
  const rows = sample.whereKnown(terms.flatMap(({ factors }) => factors.map(({ part }) => part)));
  const complete = parts.filter((part) => !rows.valuesOf(part).includes(NaN));
  return tabulate(complete, rows);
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
