import { fromColumns, type Matrix, zeros } from "@foresail/linalg";
import { ForwardSelection } from "@foresail/regression";
import { meanOf } from "@foresail/regression/internal";
import { calendarCandidates } from "./calendar-candidates.js";
import { type Candidate, tabulate } from "./candidates.js";
import { columnCandidates } from "./column-candidates.js";
import type { Equation } from "./equation.js";
import { errorQuantilesOf } from "./interval.js";
import { affordableRows, affordsProducts } from "./memory.js";
import { isCalendar, LEADING_TERMS, productsOf } from "./products.js";
import type { EquationRequest } from "./request.js";
import { Sample } from "./sample.js";

/** Null if there is no row to learn from. */
export function buildEquation(request: EquationRequest): Equation | null {
  const { settings } = request;
  const all = new Sample(request.series, request.offsets);
  if (all.length === 0) return null;
  const parts = [...columnCandidates(all, settings), ...calendarCandidates(all, request)];
  const table = tabulate(parts, affordableRows(all, parts.length, settings));
  const y = table.sample.targets();
  const fitIntercept = settings.features.has("Intercept");
  const designOf = (candidates: readonly Candidate[]): Matrix =>
    candidates.length > 0
      ? fromColumns(candidates.map(({ values }) => values))
      : zeros(y.length, 0);
  const selection = new ForwardSelection({ maxTerms: settings.maxTerms, fitIntercept });

  let { candidates } = table;
  selection.fit(designOf(candidates), y);
  if (settings.features.has("Polynomial")) {
    const leading = selection.chosenColumns.slice(0, LEADING_TERMS).map((j) => candidates[j]);
    const calendar = candidates.filter(isCalendar);
    const columns = candidates.length + leading.length * (leading.length + calendar.length);
    if (affordsProducts(y.length, columns, settings)) {
      candidates = [...candidates, ...productsOf(leading, calendar, settings)];
      selection.fit(designOf(candidates), y);
    }
  }

  const { intercept, coefficients } = selection.linearModel;
  const { gains } = selection;
  const mean = fitIntercept ? meanOf(y, null) : 0;
  const errors = selection.leaveOneOutErrors(designOf(candidates), y).filter(Number.isFinite);
  return {
    intercept,
    terms: selection.chosenColumns.map((j, k) => ({
      factors: candidates[j].factors,
      coefficient: coefficients[j],
      gain: gains[k],
    })),
    stages: selection.stages.map((stage) =>
      Float64Array.of(stage.intercept, ...stage.coefficients),
    ),
    variance: meanOf(
      y.map((value) => (value - mean) ** 2),
      null,
    ),
    error:
      errors.length > 0
        ? Math.sqrt(
            meanOf(
              errors.map((error) => error ** 2),
              null,
            ),
          )
        : 0,
    errorQuantiles: errorQuantilesOf(errors),
    rowCount: y.length,
  };
}
