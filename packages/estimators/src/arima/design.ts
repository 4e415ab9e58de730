import { type Frame, warn } from "@foresail/core";
import { countOf, isMissingAt, quote } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { checkPastRegressors } from "../regressor-checks.js";
import type { ArimaParams } from "./params.js";

/** How a frame's regressors become columns of numbers. */
export interface Design {
  readonly inputs: readonly string[];
  readonly encoder: OneHot;
}

/** Null if there are no regressors. */
export function learnDesign(history: Frame, params: ArimaParams): Design | null {
  const named = [...new Set(params.regressorCols ?? [])];
  const inputs = params.skipAbsentRegressors ? named.filter((name) => history.has(name)) : named;
  if (inputs.length === 0) return null;
  checkPastRegressors(history, inputs);
  return { inputs, encoder: new OneHot().fit(history.select(inputs)) };
}

/** The columns by name, with NaN where an input is missing. */
export function designColumns(design: Design | null, rows: Frame): Map<string, Float64Array> {
  if (!design) return new Map();
  const encoded = design.encoder.transform(rows.select(design.inputs));
  return new Map(encoded.names.map((name) => [name, encoded.numbers(name)]));
}

/** The target, missing also on the rows that lack a regressor. */
export function usableTarget(design: Design | null, history: Frame): Float64Array {
  const given = history.targetValues();
  const target = given.slice();
  for (const name of design?.inputs ?? []) {
    const column = history.column(name);
    const lacks = (y: number, row: number): boolean => !Number.isNaN(y) && isMissingAt(column, row);
    const rows = [...given.keys()].filter((row) => lacks(given[row], row));
    if (rows.length === 0) continue;
    for (const row of rows) target[row] = NaN;
    const finding = `${quote(name)} is missing on ${countOf(rows.length, "row")}`;
    const first = history.timestamp(rows[0]);
    warn("MISSING_REGRESSOR", `${finding}, first on ${first}, so the target is not used there.`);
  }
  return target;
}
