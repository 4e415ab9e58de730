import { ForesailError } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";
import { type Matrix, zeros } from "@foresail/linalg";

/** The x of a regression: a column-major matrix, or a list of rows. */
export type Design = Matrix | readonly (readonly number[])[];

/** Checked input: at least one row, matching lengths and finite values. It must not be changed. */
export interface TrainingData {
  readonly x: Matrix;
  readonly y: Float64Array;
  /** None negative and not all zero, or null if the rows count equally. */
  readonly weights: Float64Array | null;
}

export function readTrainingData(
  design: Design,
  y: ArrayLike<number>,
  weights: ArrayLike<number> | undefined,
): TrainingData {
  const x = readDesign(design);
  if (x.rows === 0) {
    throw new ForesailError("NOT_ENOUGH_DATA", "x has no rows. Give at least one to learn from.");
  }
  return {
    x,
    y: readVector(y, "y", x.rows),
    weights: weights === undefined ? null : readWeights(weights, x.rows),
  };
}

/** Reads rows to predict, which must have as many columns as the fit had. */
export function readNewRows(design: Design, columns: number): Matrix {
  const x = readDesign(design);
  if (x.rows === 0) return zeros(0, columns);
  if (x.columns === columns) return x;
  const found = `x has ${countOf(x.columns, "column")}, but the fit had ${columns}.`;
  throw new ForesailError("INVALID_DATA", `${found} Give the same columns, in the same order.`);
}

function readDesign(design: Design): Matrix {
  if (Array.isArray(design)) return fromRows(design);
  if (!isMatrix(design)) {
    throw new ForesailError(
      "INVALID_DATA",
      "x must be a list of rows, or { rows, columns, data } with rows × columns values in a " +
        "Float64Array, column after column.",
    );
  }
  const { rows, data } = design;
  if (!isAllFinite(data)) {
    const at = data.findIndex((value) => !Number.isFinite(value));
    throw badCell(data[at], at % rows, Math.floor(at / rows));
  }
  return design;
}

/** Zero times a value is NaN unless the value is finite. Sums of those need no branch. */
function isAllFinite(values: Float64Array): boolean {
  let even = 0;
  let odd = values.length % 2 === 1 ? 0 * values[values.length - 1] : 0;
  for (let at = 1; at < values.length; at += 2) {
    even += 0 * values[at - 1];
    odd += 0 * values[at];
  }
  return even + odd === 0;
}

function isMatrix(value: Design | null | undefined): value is Matrix {
  const { rows = NaN, columns = NaN, data } = (value ?? {}) as Partial<Matrix>;
  const hasShape = [rows, columns].every((size) => Number.isInteger(size) && size >= 0);
  return hasShape && data instanceof Float64Array && data.length === rows * columns;
}

function fromRows(rows: readonly (readonly number[])[]): Matrix {
  const matrix = zeros(rows.length, isList(rows[0]) ? rows[0].length : 0);
  for (const [i, row] of rows.entries()) {
    if (!isList(row) || row.length !== matrix.columns) {
      const reason = `Row ${i} of x is ${quote(row)}. Give lists of numbers, all of one length.`;
      throw new ForesailError("INVALID_DATA", reason);
    }
    for (let j = 0; j < row.length; j++) {
      if (!Number.isFinite(row[j])) throw badCell(row[j], i, j);
      matrix.data[j * matrix.rows + i] = row[j];
    }
  }
  return matrix;
}

/** Checks a parameter that holds a value for each row, or each column, of x. */
export function checkLength(
  name: string,
  values: ArrayLike<unknown>,
  x: Matrix,
  per: "row" | "column",
): void {
  const expected = per === "row" ? x.rows : x.columns;
  if (values.length === expected) return;
  const found = `${name} has length ${values.length}, but x has ${countOf(expected, per)}.`;
  throw new ForesailError("INVALID_PARAMETER", `${found} Give one entry for each.`);
}

function readVector(values: ArrayLike<number>, name: string, rows: number): Float64Array {
  if (!isList(values) || values.length !== rows) {
    const found = isList(values) ? `has ${countOf(values.length, "value")}` : `is ${quote(values)}`;
    const reason = `${name} ${found}, but x has ${countOf(rows, "row")}. Give one number for each.`;
    throw new ForesailError("INVALID_DATA", reason);
  }
  for (let row = 0; row < rows; row++) {
    if (!Number.isFinite(values[row])) throw notFinite(values[row], `Row ${row} of ${name}`);
  }
  return new Float64Array(values);
}

function readWeights(values: ArrayLike<number>, rows: number): Float64Array {
  const weights = readVector(values, "weights", rows);
  const row = weights.findIndex((weight) => weight < 0);
  if (row >= 0) {
    const reason = `Row ${row} of weights is ${weights[row]}. Give weights of 0 or more.`;
    throw new ForesailError("INVALID_DATA", reason);
  }
  if (weights.some((weight) => weight > 0)) return weights;
  throw new ForesailError("INVALID_DATA", "All weights are 0. Give some rows a positive weight.");
}

function isList(value: ArrayLike<number> | null | undefined): boolean {
  return typeof value === "object" && Number.isInteger(value?.length);
}

function badCell(value: unknown, row: number, column: number): ForesailError {
  return notFinite(value, `Row ${row}, column ${column} of x`);
}

function notFinite(value: unknown, place: string): ForesailError {
  const isMissing = value === null || value === undefined || Number.isNaN(value);
  const reason = `${place} is ${quote(value)}. Give a finite number, or leave the row out.`;
  return new ForesailError(isMissing ? "MISSING_VALUE" : "INVALID_DATA", reason);
}
